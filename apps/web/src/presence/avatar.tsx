import type { Person } from '@touchline/model';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from '../ui/index.ts';
import { ON_PERSON_COLOR, personColors } from './palette.ts';
import styles from './presence.module.css';

function initials(name: string): string {
  const words = name.split(/\s+/).slice(0, 2);
  return words.map((word) => [...word][0]?.toUpperCase()).join('');
}

export function Avatar({ person, color, small }: { person: Person; color?: string; small?: boolean }): ReactNode {
  return (
    <span
      role="img"
      aria-label={person.name}
      className={classes(styles.avatar, small && styles.small)}
      style={{ background: color ?? personColors([])(person.id), color: ON_PERSON_COLOR }}
      data-initials={small ? [...initials(person.name)][0] : initials(person.name)}
    />
  );
}

export function AvatarButton(props: ComponentProps<'button'>): ReactNode {
  return <button type="button" className={styles.button} {...props} />;
}
