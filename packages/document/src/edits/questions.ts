import { type Quiz, type QuizOption, type RecordId, randomId, type Time, UserError } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, remove, setExtra, update } from '../operations.ts';

/** Adds an answer under a question, which is added too if the sample does not ask it yet. Returns the answer's id. */
export function askQuestion(editor: Editor, question: string): RecordId {
  const text = question.trim();
  if (text === '') throw new UserError('invalid', 'Type the question first');
  const { table } = editor;
  const known = table.all('question').find((other) => other.text?.trim() === text);
  if (known) return addAnswer(editor, known.id);
  const [id, answer] = [randomId(), randomId()];
  editor.apply('Add question', [
    create({ kind: 'question', id, order: table.nextOrder('question'), text }),
    create({ kind: 'answer', id: answer, order: table.nextOrder('answer'), question: id, text: '' }),
  ]);
  return answer;
}

export function addAnswer(editor: Editor, question: RecordId): RecordId {
  const id = randomId();
  const order = editor.table.nextOrder('answer');
  editor.apply('Add answer', [create({ kind: 'answer', id, order, question, text: '' })]);
  return id;
}

/** The id that the file shows. Not a count, so that two people adding at once never pick the same. */
function publicName(prefix: string, id: RecordId): string {
  return `${prefix}-${id.slice(0, 8)}`;
}

function newOption(id: RecordId, quiz: RecordId, order: number, draft?: true): Operation {
  return create({ kind: 'option', id, order, quiz, name: publicName('o', id), text: '', draft });
}

/** A multiple-choice question at a moment, with two empty options. Of a `draft`, only what is written is exported. */
export function addQuiz(editor: Editor, time: Time, { draft }: { draft?: true } = {}): RecordId {
  const { table } = editor;
  const id = randomId();
  editor.apply('Add timed question', [
    create({ kind: 'quiz', id, order: table.nextOrder('quiz'), name: publicName('q', id), time, text: '', draft }),
    ...[0, 1].map((n) => newOption(randomId(), id, table.nextOrder('option') + n, draft)),
  ]);
  return id;
}

export function addOption(editor: Editor, quiz: Quiz): RecordId {
  const id = randomId();
  editor.apply('Add option', [newOption(id, quiz.id, editor.table.nextOrder('option'), true)]);
  return id;
}

export function setCorrectOption(editor: Editor, quiz: Quiz, option: QuizOption): void {
  const name = option.name ?? publicName('o', option.id);
  editor.apply('Set correct option', [
    update(option, { name }),
    setExtra(option, 'id', undefined),
    update(quiz, { correct: name }),
    setExtra(quiz, 'correct_option_id', undefined),
  ]);
}

export function removeOption(editor: Editor, quiz: Quiz, option: QuizOption): void {
  const unset = option.name === quiz.correct ? [update(quiz, { correct: undefined })] : [];
  editor.apply('Delete option', [remove(option), ...unset]);
}
