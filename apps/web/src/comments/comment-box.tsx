import type { Person } from '@touchline/model';
import { Popover } from 'radix-ui';
import { type ComponentProps, type KeyboardEvent, type ReactNode, type RefObject, useId, useState } from 'react';
import { flushSync } from 'react-dom';
import { useMembers } from '../members/use-members.ts';
import { Avatar } from '../presence/avatar.tsx';
import { usePersonColor } from '../presence/colors.ts';
import floating from '../ui/floating.module.css';
import { fold, matching, TextArea } from '../ui/index.ts';
import { PLACEMENT } from '../ui/placement.ts';

const MOST_OFFERED = 6;
/** An `@` that starts a word, and what has been typed of a name since. */
const BEGUN = /(?<![\p{Script=Latin}\p{N}_.@])@(?!\s)([^@\n]{0,60})$/u;

export interface CommentBoxProps extends Omit<ComponentProps<'textarea'>, 'value' | 'onChange' | 'ref'> {
  box: RefObject<HTMLTextAreaElement | null>;
  text: string;
  onText: (text: string) => void;
  onEnter: () => void;
  onEscape: () => void;
}

/** Where a comment is typed. `@` offers the project's members. */
export function CommentBox({ box, text, onText, onEnter, onEscape, onBlur, ...rest }: CommentBoxProps): ReactNode {
  const { data: members = [] } = useMembers();
  const colorOf = usePersonColor();
  const list = useId();
  const [caret, setCaret] = useState<number>();
  const [index, setIndex] = useState(0);
  const typed = caret === undefined ? undefined : BEGUN.exec(text.slice(0, caret))?.[1];
  // After a space, only a name that goes on is offered: the rest is the comment.
  const fits = ({ name }: Person): boolean => !typed?.includes(' ') || fold(name).startsWith(fold(typed));
  const offered = typed === undefined ? [] : matching(members, typed).filter(fits).slice(0, MOST_OFFERED);
  const current = offered[Math.min(index, offered.length - 1)];

  const choose = ({ name }: Person): void => {
    if (caret === undefined || typed === undefined) return;
    const before = `${text.slice(0, caret - typed.length)}${name} `;
    flushSync(() => {
      onText(before + text.slice(caret));
      setCaret(undefined);
    });
    box.current?.setSelectionRange(before.length, before.length);
  };
  const move = (by: number): void => setIndex((index + by + offered.length) % offered.length);
  const keys: Record<string, () => void> = current
    ? {
        ArrowDown: () => move(1),
        ArrowUp: () => move(-1),
        Enter: () => choose(current),
        Tab: () => choose(current),
        Escape: () => setCaret(undefined),
      }
    : { Enter: onEnter, Escape: onEscape };
  const onKey = (event: KeyboardEvent): void => {
    if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(event.key)) setCaret(undefined);
    const handle = keys[event.key];
    if (!handle || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    handle();
  };
  const stay = (event: { preventDefault(): void }): void => event.preventDefault();

  return (
    <Popover.Root open={current !== undefined}>
      <Popover.Anchor asChild>
        <TextArea
          {...rest}
          ref={box}
          dir="auto"
          value={text}
          aria-autocomplete="list"
          aria-controls={current && list}
          aria-activedescendant={current && `${list}-${current.id}`}
          onChange={({ target }) => {
            onText(target.value);
            setCaret(target.selectionStart);
            setIndex(0);
          }}
          onKeyDown={onKey}
          onPointerDown={() => setCaret(undefined)}
          onBlur={(event) => {
            setCaret(undefined);
            onBlur?.(event);
          }}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={list}
          role="listbox"
          aria-label="Mention"
          className={floating.menu}
          side="top"
          align="start"
          {...PLACEMENT}
          onOpenAutoFocus={stay}
          onCloseAutoFocus={stay}
          onMouseDown={stay}
        >
          {offered.map((person) => (
            <button
              key={person.id}
              id={`${list}-${person.id}`}
              type="button"
              role="option"
              tabIndex={-1}
              aria-label={person.name}
              aria-selected={person === current}
              data-highlighted={person === current || undefined}
              className={floating.item}
              style={{ width: '100%' }}
              onClick={() => choose(person)}
            >
              <Avatar small person={person} color={colorOf(person.id)} />
              <span className={floating.text}>{person.name}</span>
            </button>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
