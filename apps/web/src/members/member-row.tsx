import { useQueryClient } from '@tanstack/react-query';
import { PeopleApi } from '@touchline/client';
import type { MemberInfo, ResetLink, Role } from '@touchline/model';
import { KeyRound, UserMinus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Avatar } from '../presence/avatar.tsx';
import { usePersonColor } from '../presence/colors.ts';
import { CopyField } from '../sharing/copy-field.tsx';
import { ROLE_OPTIONS } from '../sharing/roles.ts';
import { attempt, Checkbox, count, formatMoment, Hint, IconButton, Row, Select } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { useInvites } from './invite-list.tsx';
import { About, Ask } from './listing.tsx';
import styles from './members.module.css';

type Step = { name: 'remove' } | { name: 'step down'; role: Role } | { name: 'reset'; link: ResetLink };

function Removal({ member, onDone }: { member: MemberInfo; onDone: () => void }): ReactNode {
  const { project } = useWorkspace();
  const { data: invites = [] } = useInvites();
  const [revoking, setRevoking] = useState(false);
  const others = invites.filter(({ invited_by }) => invited_by.id !== member.id);
  const remove = async (): Promise<void> => {
    const people = new PeopleApi(project.api);
    if (revoking) await Promise.all(others.map(({ id }) => people.revokeInvite(project.name, id)));
    await people.removeMember(project.name, member.id);
  };
  return (
    <>
      <Ask action="Remove" onYes={remove} onNo={onDone}>
        {member.name} loses access at once, with their tokens. Their annotations and comments stay.
      </Ask>
      {others.length > 0 && (
        <Checkbox checked={revoking} onChange={(event) => setRevoking(event.target.checked)}>
          Also revoke {count(others.length, 'invite link')}, with which they could join under another name
        </Checkbox>
      )}
    </>
  );
}

export function MemberRow({ member }: { member: MemberInfo }): ReactNode {
  const { project } = useWorkspace();
  const queries = useQueryClient();
  const colorOf = usePersonColor();
  const [step, setStep] = useState<Step>();
  const people = new PeopleApi(project.api);
  const me = member.id === project.me;
  const setRole = async (role: Role): Promise<void> => {
    await people.setRole(project.name, member.id, role);
    await queries.invalidateQueries({ queryKey: project.queryKey('members') });
  };
  const reset = async (): Promise<void> =>
    setStep({ name: 'reset', link: await people.createReset(project.name, member.id) });
  const done = (): void => setStep(undefined);
  return (
    <>
      <Row>
        <Avatar person={member} color={colorOf(member.id)} />
        <About title={me ? `${member.name} (you)` : member.name} />
        {member.owner ? (
          <span className={styles.fixed}>The owner manages every project</span>
        ) : (
          <>
            <Select
              label={`Role of ${member.name}`}
              className={styles.role}
              value={member.role}
              options={ROLE_OPTIONS}
              onChange={(role) => (me ? setStep({ name: 'step down', role }) : attempt(() => setRole(role)))}
            />
            <IconButton
              icon={KeyRound}
              label={`Reset the password of ${member.name}`}
              disabled={me}
              onClick={() => attempt(reset)}
            />
            <IconButton icon={UserMinus} label={`Remove ${member.name}`} onClick={() => setStep({ name: 'remove' })} />
          </>
        )}
      </Row>
      {step?.name === 'remove' && <Removal member={member} onDone={done} />}
      {step?.name === 'step down' && (
        <Ask action={`Become ${step.role}`} onYes={() => setRole(step.role)} onNo={done}>
          Only another manager can make you a manager again.
        </Ask>
      )}
      {step?.name === 'reset' && (
        <>
          <Row>
            <CopyField label="Reset link" value={step.link.url} />
          </Row>
          <Hint>
            Send it to {member.name} alone. It sets a new password once, until {formatMoment(step.link.expires_at)}.
          </Hint>
        </>
      )}
    </>
  );
}
