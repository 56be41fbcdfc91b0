import { useQuery } from '@tanstack/react-query';
import { messageOf, ROLES, type Role } from '@touchline/model';
import { Check, Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { Button, Callout, copyText, Dialog, Field, formatMoment, Hint, Input, Row, Select } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { ROLE_SUMMARIES } from './roles.ts';
import styles from './sharing.module.css';

const ROLE_OPTIONS = ROLES.map((role) => ({ value: role, label: role.charAt(0).toUpperCase() + role.slice(1) }));

function CopyField({ label, value = '' }: { label: string; value: string | undefined }): ReactNode {
  const [copied, setCopied] = useState<string>();
  const done = copied === value;
  return (
    <>
      <Input
        readOnly
        aria-label={label}
        value={value}
        placeholder="Making a link…"
        onFocus={(event) => event.target.select()}
      />
      <Button
        className={styles.copy}
        icon={done ? Check : Copy}
        aria-label={`Copy ${label.toLowerCase()}`}
        disabled={value === ''}
        onClick={() => copyText(value) && setCopied(value)}
      >
        {done ? 'Copied' : 'Copy'}
      </Button>
    </>
  );
}

function Invitation(): ReactNode {
  const { project } = useWorkspace();
  const [role, setRole] = useState<Role>('annotator');
  const { data, error } = useQuery({
    queryKey: ['invite', project.name, role],
    queryFn: () => project.api.createInvite(project.name, role),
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
    </Dialog>
  );
}
