import type { Peer } from '@touchline/client';
import type { Person, RecordId } from '@touchline/model';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { ActionIcon } from '../actions/controls.tsx';
import { useWatch } from '../shell/watch.ts';
import { Button, Menu, MenuItem, Tooltip } from '../ui/index.ts';
import { useSample, useWorkspace } from '../workspace/context.ts';
import { Avatar, AvatarButton } from './avatar.tsx';
import { callEveryone } from './calls.ts';
import { useColorsForMembers, usePersonColor } from './colors.ts';
import { ON_PERSON_COLOR } from './palette.ts';
import styles from './presence.module.css';

const MOST_AVATARS = 5;

/** Each person once, however many tabs they have. */
export function peopleOf(peers: readonly Peer[]): Person[] {
  return [...new Map(peers.map(({ person }) => [person.id, person])).values()].sort((a, b) =>
    a.name.localeCompare(b.name),
  );
}

export function useProjectPeers(): readonly Peer[] {
  const { peers } = useWorkspace().project.document;
  return useWatch(peers.changed, () => peers.list);
}

/** Everyone else in the project. A click follows one. */
export function People(): ReactNode {
  const { project, entry } = useWorkspace();
  const peers = useProjectPeers();
  useColorsForMembers();
  const colorOf = usePersonColor();
  const following = useStore(project.store, (state) => state.following);
  const people = peopleOf(peers);
  const follow = ({ id }: Person): void => project.store.setState({ following: following === id ? undefined : id });
  const isHere = ({ id }: Person): boolean => peers.some((peer) => peer.person.id === id && peer.sample === entry?.key);
  const others = people.slice(MOST_AVATARS);
  return (
    <div className={styles.people} data-follows>
      {people.slice(0, MOST_AVATARS).map((person) => (
        <Tooltip
          key={person.id}
          label={`${person.name}${isHere(person) ? '' : ', in another sample'}: click to follow`}
        >
          <AvatarButton
            aria-label={`Follow ${person.name}`}
            aria-pressed={following === person.id}
            data-away={!isHere(person) || undefined}
            onClick={() => follow(person)}
          >
            <Avatar person={person} color={colorOf(person.id)} />
          </AvatarButton>
        </Tooltip>
      ))}
      {project.can('call') && people.some(({ id }) => id !== project.me) && <ActionIcon action={callEveryone} />}
      {others.length > 0 && (
        <Menu
          align="end"
          trigger={
            <Button variant="ghost" aria-label={`${others.length} more people`}>
              +{others.length}
            </Button>
          }
        >
          {others.map((person) => (
            <MenuItem key={person.id} onSelect={() => follow(person)}>
              <Avatar small person={person} color={colorOf(person.id)} /> Follow {person.name}
            </MenuItem>
          ))}
        </Menu>
      )}
    </div>
  );
}

export function Faces({ people }: { people: readonly Person[] }): ReactNode {
  const colorOf = usePersonColor();
  if (people.length === 0) return null;
  return (
    <span className={styles.faces} title={people.map(({ name }) => name).join(', ')}>
      {people.slice(0, 3).map((person) => (
        <Avatar small key={person.id} person={person} color={colorOf(person.id)} />
      ))}
      {people.length > 3 && `+${people.length - 3}`}
    </span>
  );
}

/** The people who have an annotation selected. It does not render as their pointers move. */
export function SelectedBy({ id }: { id: RecordId }): ReactNode {
  const { peers } = useSample().document;
  const holders = (): Peer[] => peers.list.filter(({ selection }) => selection?.includes(id));
  useWatch(peers.changed, () =>
    holders()
      .map(({ client }) => client)
      .join(),
  );
  return <Faces people={peopleOf(holders())} />;
}

export function FollowFrame(): ReactNode {
  const { project } = useWorkspace();
  const following = useStore(project.store, (state) => state.following);
  const person = useProjectPeers().find((peer) => peer.person.id === following)?.person;
  const colorOf = usePersonColor();
  if (!person) return null;
  return (
    <div className={styles.frame} style={{ borderColor: colorOf(person.id) }}>
      <span role="status" style={{ background: colorOf(person.id), color: ON_PERSON_COLOR }}>
        Following {person.name}
      </span>
    </div>
  );
}
