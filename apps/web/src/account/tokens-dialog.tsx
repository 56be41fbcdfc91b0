import { useQuery, useQueryClient } from '@tanstack/react-query';
import { PeopleApi } from '@touchline/client';
import { atLeast, type CreatedToken, PersonName, type ProjectInfo, parseWith, type Role } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import styles from '../members/members.module.css';
import { TokenList, tokensKey } from '../members/token-list.tsx';
import { CopyField } from '../sharing/copy-field.tsx';
import { ROLE_OPTIONS } from '../sharing/roles.ts';
import { readPlace } from '../shell/addresses.ts';
import { closeDialog } from '../shell/dialogs.tsx';
import { Button, Callout, Dialog, DialogActions, Field, Form, Row, Select, TextField } from '../ui/index.ts';
import { useVisit } from './signed-in.tsx';

function NewToken({ projects, first }: { projects: ProjectInfo[]; first: ProjectInfo }): ReactNode {
  const { api, account } = useVisit();
  const queries = useQueryClient();
  const [chosen, setChosen] = useState(readPlace(location.search)?.project);
  const [wanted, setWanted] = useState<Role>('annotator');
  const [made, setMade] = useState<CreatedToken>();
  const project = projects.find(({ name }) => name === chosen) ?? first;
  const role = atLeast(project.role, wanted) ? wanted : project.role;
  const create = async (field: (name: string) => string): Promise<void> => {
    const name = parseWith(PersonName, field('name'), 'Token name');
    setMade(await new PeopleApi(api).createToken({ name, project: project.name, role }));
    await queries.invalidateQueries({ queryKey: tokensKey(account.id) });
  };
  if (made) {
    return (
      <>
        <Callout tone="warn">Copy it now: Touchline keeps only a hash, and cannot show it again.</Callout>
        <Row>
          <CopyField label="New token" value={made.token} />
        </Row>
        <DialogActions>
          <Button onClick={() => setMade(undefined)}>Make another</Button>
        </DialogActions>
      </>
    );
  }
  const names = projects.map(({ name }) => ({ value: name, label: name }));
  const roles = ROLE_OPTIONS.filter(({ value }) => atLeast(project.role, value));
  return (
    <Form action="Make a token" onSubmit={create}>
      <div className={styles.fields}>
        <TextField autoFocus label="Token name" name="name" placeholder="What it is for" />
        <Field label="Project">
          <Select label="Project" value={project.name} options={names} onChange={setChosen} />
        </Field>
        <Field label="At most">
          <Select label="At most" value={role} options={roles} onChange={setWanted} />
        </Field>
      </div>
    </Form>
  );
}

export function TokensDialog(): ReactNode {
  const { api, account } = useVisit();
  const { data = [] } = useQuery({ queryKey: [account.id, 'token projects'], queryFn: () => api.projects() });
  const description = 'With a token, a script acts as you in one project. It never has more rights than you.';
  return (
    <Dialog title="API tokens" description={description} width={600} onClose={closeDialog}>
      {data[0] && <NewToken projects={data} first={data[0]} />}
      <TokenList />
    </Dialog>
  );
}
