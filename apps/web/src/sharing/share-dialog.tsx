import { useQuery } from '@tanstack/react-query';
import { PeopleApi } from '@touchline/client';
import { type Invite, messageOf, type Role } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { ActionButton } from '../actions/controls.tsx';
import { manageMembers } from '../members/actions.tsx';
import { closeDialog } from '../shell/dialogs.tsx';
import { Callout, Dialog, DialogActions, Field, formatMoment, Hint, Row, Select } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import { CopyField } from './copy-field.tsx';
import { ROLE_OPTIONS, ROLE_SUMMARIES } from './roles.ts';
import styles from './sharing.module.css';

/** The links that this page has made. Each is shown again while it works, or every look at the dialog would leave one more. */
const made = new Map<Role, Invite>();

async function inviteFor({ api, name }: OpenProject, role: Role): Promise<Invite> {
  const old = made.get(role);
  if (old && (await new PeopleApi(api).invites(name)).some(({ id }) => id === old.id)) return old;
  const invite = await api.createInvite(name, role);
  made.set(role, invite);
  return invite;
}

function Invitation(): ReactNode {
  const { project } = useWorkspace();
  const [role, setRole] = useState<Role>('annotator');
  const { data, error } = useQuery({
    queryKey: ['invite', project.name, role],
    queryFn: () => inviteFor(project, role),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  return (
    <>
      <Field label="Invite a colleague">
        <Row>
          <Select label="Role" className={styles.role} value={role} options={ROLE_OPTIONS} onChange={setRole} />
          <CopyField label="Invite link" value={data?.url} />
        </Row>
        <Hint>
          {ROLE_SUMMARIES[role]} {data && `The link works until ${formatMoment(data.expires_at)}.`}
        </Hint>
      </Field>
      {error && <Callout tone="danger">{messageOf(error)}</Callout>}
      {data?.loopback_only && (
        <Callout tone="warn">
          For now the link works only on the computer that runs Touchline. To open it to your network, restart with{' '}
          <code className={styles.command}>npm start -- --host 0.0.0.0</code>
          Behind a proxy, also give <code>--public-url</code> with the address that people use.
        </Callout>
      )}
    </>
  );
}

export function ShareDialog({ moment }: { moment: string }): ReactNode {
  const { project } = useWorkspace();
  return (
    <Dialog title={`Share ${project.name}`} width={540} onClose={closeDialog}>
      {project.can('invite') && <Invitation />}
      <Field label="Link to this moment">
        <Row>
          <CopyField label="Link to this moment" value={moment} />
        </Row>
        <Hint>
          Opens this sample, time and selection for members of the project.
          {!project.can('invite') && ' A manager can invite others.'}
        </Hint>
      </Field>
      {project.can('administer') && (
        <DialogActions>
          <ActionButton action={manageMembers}>Members…</ActionButton>
        </DialogActions>
      )}
    </Dialog>
  );
}
