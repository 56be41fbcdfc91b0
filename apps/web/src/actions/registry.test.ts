import { isLabelKey } from '@touchline/model';
import { expect, test } from 'vitest';
import { keyCaps } from '../ui/key-names.ts';
import { chordOf, type Keystroke } from './chord.ts';
import { ACTIONS } from './registry.ts';
import { LABEL_KEY_NOTES, shortcutGroups } from './shortcuts.ts';

function shortcutsPage(): string {
  const code = (chord: string): string => `\`${keyCaps(chord, false).join('+')}\``;
  const tables = shortcutGroups(ACTIONS).map(([group, shortcuts]) => {
    const rows = shortcuts.map(({ title, keys }) => `| ${keys.map(code).join(' or ')} | ${title} |`);
    return [`## ${group}`, '', '| Key | Action |', '|---|---|', ...rows].join('\n');
  });
  const parts = [
    '# Keyboard shortcuts',
    '<!-- Generated from apps/web/src/actions/registry.ts. To update it: vitest run apps/web/src/actions -u -->',
    LABEL_KEY_NOTES.join('\n'),
    [
      'Cmd stands for Ctrl on a Mac. Keys go by the character that they type, so they are the same on AZERTY and QWERTZ.',
      'Typing in a field never fires one. Where two actions share a key, the first that can run gets it.',
      'The jumps are 1 and 5 seconds until you change them in the shortcut sheet. The command palette has every action.',
    ].join('\n'),
    ...tables,
  ];
  return `${parts.join('\n\n')}\n`;
}

test('docs/shortcuts.md lists the keys of the registry', async () => {
  await expect(shortcutsPage()).toMatchFileSnapshot('../../../../docs/shortcuts.md');
});

test('titles are distinct, no key belongs to a label, and no action hides another for good', () => {
  expect(new Set(ACTIONS.map(({ title }) => title)).size).toBe(ACTIONS.length);
  const keys = ACTIONS.flatMap((action) => action.keys ?? []);
  expect(keys.filter(isLabelKey)).toEqual([]);
  // The comparison of passes takes keys over only while it is on screen, and objects only while they are worked on.
  const lasting = ACTIONS.flatMap((action) =>
    ['Blind passes', 'Objects', 'Point clouds', 'While drawing'].includes(action.group) ? [] : (action.keys ?? []),
  );
  expect(lasting.filter((key, index) => lasting.indexOf(key) !== index).sort()).toEqual(['End', 'Enter']);
  // Objects are worked on while one draws, so those two share no key.
  const keysOf = (name: string): string[] => ACTIONS.flatMap(({ group, keys = [] }) => (group === name ? keys : []));
  expect(keysOf('Drawing').filter((key) => keysOf('Objects').includes(key))).toEqual([]);
});

const NONE = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each<[string, Partial<Keystroke> & { key: string }, string]>([
  ['Caps Lock', { key: 'P' }, 'p'],
  ['Shift with a letter', { key: 'P', shiftKey: true }, 'P'],
  ['AZERTY: a', { key: 'a', code: 'KeyQ' }, 'a'],
  ['AZERTY: a digit needs Shift', { key: '1', code: 'Digit1', shiftKey: true }, '1'],
  ['AZERTY: [ needs AltGr', { key: '[', code: 'Digit5', ctrlKey: true, altKey: true }, '['],
  ['QWERTZ: / needs Shift', { key: '/', code: 'Digit7', shiftKey: true }, '/'],
  ['QWERTZ: undo', { key: 'z', code: 'KeyY', ctrlKey: true }, 'Ctrl+Z'],
  ['Cyrillic', { key: 'з', code: 'KeyP' }, 'p'],
  ['Cmd', { key: 'z', metaKey: true, shiftKey: true }, 'Ctrl+Shift+Z'],
  ['the browser’s zoom', { key: '+', ctrlKey: true }, 'Ctrl++'],
  ['the browser’s tabs', { key: '1', altKey: true }, 'Alt+1'],
  ['Option on a Mac', { key: '∫', code: 'KeyB', altKey: true }, 'Alt+B'],
  ['Option for an accent', { key: 'Dead', code: 'KeyU', altKey: true }, 'Alt+U'],
  ['a nudge', { key: 'ArrowLeft', altKey: true }, 'Alt+ArrowLeft'],
])('%s', (_name, stroke, chord) => {
  expect(chordOf({ ...NONE, ...stroke })).toBe(chord);
});
