import {
  type Answer,
  Prose,
  parseWith,
  type Question,
  type Quiz,
  quote,
  type RecordId,
  randomId,
  UserError,
  WholeMillis,
} from '@touchline/model';
import * as z from 'zod';
import type { Editor } from '../../editor.ts';
import { create, type Operation, remove, update } from '../../operations.ts';
import { clockOfTable } from '../../views.ts';
import { retime } from '../events.ts';
import { addQuiz, askQuestion } from '../questions.ts';
import {
  attributeChanges,
  Confidence,
  confidenceChange,
  fieldChange,
  Name,
  textChange,
  type Value,
  Wording,
} from './values.ts';

const QuestionValue = z.looseObject({ question: Wording.optional(), answers: z.never().optional() });
const AnswerValue = z.looseObject({
  question: Wording.optional(),
  text: Wording.optional(),
  confidence_score: Confidence,
});

const OptionValue = z.looseObject({ id: Name, text: Prose });
const QuizValue = z.looseObject({
  id: Name.optional(),
  position_ms: WholeMillis.optional(),
  question: Prose.optional(),
  options: z
    .array(OptionValue)
    .max(100)
    .refine((options) => new Set(options.map(({ id }) => id)).size === options.length, 'two have the same id')
    .optional(),
  correct_option_id: Name.nullish(),
  confidence_score: Confidence,
});

export function startOslAnswer(editor: Editor, value: Value): RecordId {
  return askQuestion(editor, parseWith(AnswerValue.required({ question: true, text: true }), value).question);
}

/** Puts one answer under another question. The others stay where they are. */
function refiling({ table }: Editor, answer: Answer, text: string): Operation[] {
  const own = table.live('question', answer.question);
  const known = [...(own ? [own] : []), ...table.all('question')].find((one) => one.text?.trim() === text);
  if (known === own && own) return [];
  const id = known?.id ?? randomId();
  const emptied = own && !table.all('answer').some((other) => other.question === own.id && other.id !== answer.id);
  return [
    ...(known ? [] : [create({ kind: 'question', id, order: table.nextOrder('question'), text })]),
    update(answer, { question: id }),
    ...(emptied ? [remove(own)] : []),
  ];
}

export function changeOslAnswer(editor: Editor, answer: Answer, value: Value): void {
  const { question, text, confidence_score } = parseWith(AnswerValue, value);
  editor.apply('Edit', [
    ...(question === undefined ? [] : refiling(editor, answer, question.trim())),
    ...textChange(answer, 'text', text),
    ...confidenceChange(answer, confidence_score),
    ...attributeChanges(answer, value, AnswerValue),
  ]);
}

/** Rewords a question for all of its answers. */
export function changeOslQuestion(editor: Editor, group: Question, value: Value): void {
  const { question } = parseWith(QuestionValue, value);
  editor.apply('Edit', [...textChange(group, 'question', question), ...attributeChanges(group, value, QuestionValue)]);
}

export function startOslQuiz(editor: Editor, value: Value): RecordId {
  const { position_ms } = parseWith(QuizValue.required({ position_ms: true, question: true, options: true }), value);
  return addQuiz(editor, clockOfTable(editor.table).time({ start: position_ms }));
}

/** An option whose id stays is the same record, so that what someone is typing in it is kept. */
function optionChanges({ table }: Editor, quiz: Quiz, wanted: readonly z.infer<typeof OptionValue>[]): Operation[] {
  const own = table.all('option').filter((option) => option.quiz === quiz.id);
  const kept = wanted.map(({ id }) => own.find(({ name }) => name === id));
  const inOrder = kept.every((option, n) => option === own[n]);
  const placed = wanted.flatMap((value, n): Operation[] => {
    const [old, order] = [kept[n], table.nextOrder('option') + n];
    const option = old ?? { kind: 'option', id: randomId(), order, quiz: quiz.id, name: value.id, text: value.text };
    return [
      ...(old ? textChange(old, 'text', value.text) : [create(option)]),
      ...(old && !inOrder ? [update(old, { order })] : []),
      ...attributeChanges(option, value, OptionValue),
    ];
  });
  return [...own.filter((option) => !kept.includes(option)).map(remove), ...placed];
}

export function changeOslQuiz(editor: Editor, quiz: Quiz, value: Value): void {
  const { id, position_ms, question, options, correct_option_id, confidence_score } = parseWith(QuizValue, value);
  const { table } = editor;
  const names =
    options?.map((one) => one.id) ?? table.all('option').flatMap((one) => (one.quiz === quiz.id && one.name) || []);
  const correct = correct_option_id === undefined && options ? quiz.correct : correct_option_id;
  if (typeof correct === 'string' && !names.includes(correct)) {
    throw new UserError('invalid', `correct_option_id: ${quote(correct)} is not among the options; name one, or null`);
  }
  const clock = clockOfTable(table);
  editor.apply('Edit', [
    ...fieldChange(quiz, 'id', 'name', id),
    ...(position_ms === undefined ? [] : retime(quiz, clock.time({ start: position_ms }, quiz.time?.input))),
    ...textChange(quiz, 'question', question),
    ...(options ? optionChanges(editor, quiz, options) : []),
    ...fieldChange(quiz, 'correct_option_id', 'correct', correct_option_id),
    ...confidenceChange(quiz, confidence_score),
    ...attributeChanges(quiz, value, QuizValue),
  ]);
}
