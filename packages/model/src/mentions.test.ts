import { expect, test } from 'vitest';
import { findMentions } from './mentions.ts';

const PEOPLE = ['Ana', 'Ana Maria', 'Chloé', '(.*)', '田中', 'a @Ana'].map((name) => ({ id: name, name }));

test.each([
  ['@Ana, look', ['@Ana']],
  ['@ana maria and @ANA.', ['@ana maria', '@ANA']],
  ['@Ana Marianne', ['@Ana']],
  ['@Anatole, @Chloée, mail@Ana', []],
  ['(@Chloé) @(.*) @anything', ['@Chloé', '@(.*)']],
  ['確認を@田中さん', ['@田中']],
  ['@a @Ana', ['@a @Ana']],
])('%s mentions %j', (text, found) => {
  expect(findMentions(text, PEOPLE).map(({ start, end }) => text.slice(start, end))).toEqual(found);
});
