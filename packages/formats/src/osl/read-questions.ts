import type { Clock, RecordId } from '@touchline/model';
import { isObject, type Json } from '../json/value.ts';
import { Fields, list, name, placeOf, preview, prose, spellingOf, textOf } from './fields.ts';
import { takeTime } from './read-time.ts';
import type { SampleReader } from './sample-reader.ts';

/** Takes the legacy root `questions`, by id. In any other shape it is someone's own key, and stays. */
export function takeLegacyQuestions(root: Fields): Map<string, string> {
  const entries = root.get('questions');
  const questions = new Map<string, string>();
  if (!Array.isArray(entries)) return questions;
  for (const entry of entries) {
    const [id, text] = isObject(entry)
      ? [textOf(entry.get('id') ?? null), prose.read(entry.get('question') ?? null)]
      : [];
    if (id !== undefined && text !== undefined) questions.set(id, text);
  }
  if (questions.size === entries.length) root.drop('questions');
  return questions;
}

function takeQuestion(group: Fields, reader: SampleReader): string | undefined {
  const legacyId = group.get('question_id');
  if (group.has('question') || legacyId === undefined) return reader.text(group, 'question');
  const text = reader.context.questions.get(textOf(legacyId) ?? '');
  if (text === undefined) group.warn('question_id', `${preview(legacyId)} is not among the file's "questions"`);
  else group.drop('question_id');
  return text;
}

function readAnswer(entry: Json, place: string, question: RecordId, reader: SampleReader): void {
  const answer = { kind: 'answer', ...reader.identity(entry), question } as const;
  const text = prose.read(entry);
  if (text !== undefined) {
    reader.checkSize(place, text);
    const spelling = spellingOf(entry, text);
    reader.records.push({ ...answer, text, spelling: spelling === undefined ? undefined : [['text', spelling]] });
  } else if (isObject(entry)) {
    const boxed = entry.size === 1 || undefined;
    const fields = new Fields(entry, place, reader.context.notes);
    const read = { text: reader.text(fields, 'text'), ...reader.confidence(fields) };
    reader.records.push({ ...answer, ...read, boxed, ...fields.leftovers() });
  } else reader.keepWhole(answer, entry, place);
}

export function readAnswers(sample: Fields, reader: SampleReader): void {
  reader.each(
    sample.take('answers', list),
    placeOf(sample.place, 'answers'),
    (identity) => ({ kind: 'question', ...identity }),
    (group, identity) => {
      const text = takeQuestion(group, reader);
      const single = text === undefined || group.has('answers') ? undefined : group.get('answer');
      if (single !== undefined) group.drop('answer');
      // Without its question, a group is kept exactly as it came.
      const answers = text === undefined ? [] : single === undefined ? (group.take('answers', list) ?? []) : [single];
      if (text !== undefined && !group.has('answers') && answers.every((answer) => textOf(answer)?.trim() === '')) {
        group.warn('answers', 'has no answer; the question is left out of exports until it gets one');
      }
      reader.records.push({ kind: 'question', ...identity, text, ...group.leftovers() });
      answers.forEach((answer, index) => {
        readAnswer(answer, `${placeOf(group.place, 'answers')}[${index}]`, identity.id, reader);
      });
    },
  );
}

export function readQuizzes(sample: Fields, reader: SampleReader, clock: Clock): void {
  // Only the blocks that the save-time rules name are removed when empty.
  if (sample.peek('streaming_vqa', list)?.length === 0) return;
  const entries = sample.get('streaming_vqa');
  if (!Array.isArray(entries)) return;
  sample.drop('streaming_vqa');
  reader.each(
    entries,
    placeOf(sample.place, 'streaming_vqa'),
    (identity) => ({ kind: 'quiz', ...identity }),
    (fields, identity) => {
      fields.expect('options');
      const options = fields.takeList('options');
      reader.records.push({
        kind: 'quiz',
        ...identity,
        name: fields.take('id', name),
        time: takeTime(fields, clock, 'position_ms'),
        text: reader.text(fields, 'question'),
        correct: fields.take('correct_option_id', name),
        ...reader.confidence(fields),
        ...fields.leftovers(),
      });
      reader.each(
        options,
        placeOf(fields.place, 'options'),
        (own) => ({ kind: 'option', ...own, quiz: identity.id }),
        (option, own) => {
          const read = { name: option.take('id', name), text: reader.text(option, 'text') };
          reader.records.push({ kind: 'option', ...own, quiz: identity.id, ...read, ...option.leftovers() });
        },
      );
    },
  );
}
