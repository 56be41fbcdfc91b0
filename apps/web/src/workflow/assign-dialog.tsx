import { can, MAX_SHARES, type Person, type Share, STAGE_TITLES, WORKING_STAGES } from '@touchline/model';
import { Columns2, Plus, Rows2, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useMembers } from '../members/use-members.ts';
import { closeDialog } from '../shell/dialogs.tsx';
import {
  Button,
  Dialog,
  Failure,
  Form,
  Hint,
  IconButton,
  Input,
  Loading,
  Menu,
  MenuItem,
  Row,
  Select,
} from '../ui/index.ts';
import { useSample, useTaxonomy } from '../workspace/context.ts';
import {
  draftOf,
  readDraft,
  requireAnnotators,
  type ShareDraft,
  splitByHead,
  splitByTime,
  wholeShare,
} from './splits.ts';
import { useWorkflow } from './use-workflow.ts';
import styles from './workflow.module.css';

interface ShareRowProps {
  draft: ShareDraft;
  name: string;
  people: readonly Person[];
  heads: readonly string[];
  onChange: (draft: ShareDraft | undefined) => void;
}

function ShareRow({ draft, name, people, heads, onChange }: ShareRowProps): ReactNode {
  const time = (edge: 'from' | 'to', placeholder: string): ReactNode => (
    <Input
      aria-label={`${name}: ${edge}`}
      placeholder={placeholder}
      value={draft[edge]}
      onChange={({ target }) => onChange({ ...draft, [edge]: target.value })}
    />
  );
  // A select takes no empty value, so each has a mark in front.
  const headOptions = ['', ...heads].map((head) => ({ value: `:${head}`, label: head || 'Every head' }));
  return (
    <li>
      <Select
        label={`${name}: person`}
        value={draft.person}
        options={people.map(({ id, name: label }) => ({ value: id, label }))}
        onChange={(person) => onChange({ ...draft, person })}
      />
      {time('from', 'the start')}
      {time('to', 'the end')}
      <Select
        label={`${name}: head`}
        value={`:${draft.head}`}
        options={headOptions}
        onChange={(value) => onChange({ ...draft, head: value.slice(1) })}
      />
      <IconButton small icon={Trash2} label={`Remove ${name.toLowerCase()}`} onClick={() => onChange(undefined)} />
    </li>
  );
}

function Shares({ shares, members }: { shares: readonly Share[]; members: readonly Person[] }): ReactNode {
  const sample = useSample();
  const stage = useWorkflow()?.stage;
  const heads = useTaxonomy().heads.map(({ name }) => name);
  const [drafts, setDrafts] = useState(() => shares.map(draftOf));
  const [seen] = useState(() => shares.map(({ id }) => id));
  const chosen = [...new Set(drafts.map(({ person }) => person))];
  // Someone who has left, or may no longer annotate, is shown for as long as a share is theirs.
  const people = [...new Map([...members, ...shares.map(({ person }) => person)].map((one) => [one.id, one])).values()];
  const gone = people.filter(({ id }) => chosen.includes(id) && !members.some((member) => member.id === id));
  const save = async (): Promise<void> => {
    requireAnnotators(drafts, members);
    await sample.project.workflow.assign(sample, drafts.map(readDraft), seen);
    closeDialog();
  };
  return (
    <Form action="Save" onSubmit={save}>
      {drafts.length === 0 && <Hint>Nobody has this sample yet.</Hint>}
      <ul className={styles.shares} hidden={drafts.length === 0}>
        <li aria-hidden>
          <span>Person</span>
          <span>From</span>
          <span>To</span>
          <span>Head</span>
        </li>
        {drafts.map((draft, index) => (
          <ShareRow
            key={index}
            draft={draft}
            name={`Share ${index + 1}`}
            people={people}
            heads={heads}
            onChange={(next) => setDrafts(drafts.toSpliced(index, 1, ...(next ? [next] : [])))}
          />
        ))}
      </ul>
      {stage && !WORKING_STAGES.includes(stage) && (
        <Hint>
          This sample is {STAGE_TITLES[stage].toLowerCase()}. A new or changed assignment puts it back in progress.
        </Hint>
      )}
      {gone.map(({ id, name }) => (
        <Hint key={id}>{name} can no longer annotate here. Give that share to someone else, or remove it.</Hint>
      ))}
      <Row>
        <Menu
          trigger={
            <Button icon={Plus} disabled={drafts.length >= MAX_SHARES}>
              Add a person
            </Button>
          }
        >
          {members.map(({ id, name }) => (
            <MenuItem key={id} onSelect={() => setDrafts([...drafts, wholeShare(id)])}>
              {name}
            </MenuItem>
          ))}
        </Menu>
        <Button
          icon={Columns2}
          disabled={chosen.length < 2}
          onClick={() => setDrafts(splitByTime(chosen, sample.playback.getState().extent))}
        >
          Split by time
        </Button>
        <Button
          icon={Rows2}
          disabled={chosen.length < 2 || heads.length < 2}
          onClick={() => setDrafts(splitByHead(chosen, heads))}
        >
          Split by head
        </Button>
      </Row>
    </Form>
  );
}

export function AssignDialog(): ReactNode {
  const workflow = useWorkflow();
  const { data, error, refetch } = useMembers();
  const description =
    'A share says who does what, and locks nothing. The sample goes to review when every share is done.';
  return (
    <Dialog title="Assign this sample" description={description} width={600} onClose={closeDialog}>
      {workflow && data && (
        <Shares shares={workflow.shares} members={data.filter((member) => can(member, 'annotate'))} />
      )}
      {!data && error && <Failure title="The members cannot be listed" error={error} onRetry={refetch} />}
      {!error && !(workflow && data) && <Loading>Listing the members…</Loading>}
    </Dialog>
  );
}
