import { type Answer, extraOf, isBlankDraft, type Question } from '@touchline/model';
import type { Json } from '../json/value.ts';
import { Entry, spelled } from './entry.ts';
import type { SampleWriter } from './sample-writer.ts';

function writeAnswer(answer: Answer): Json {
  const text = answer.text?.trim();
  const bare = answer.confidence === undefined && !answer.boxed && !answer.extra?.length && answer.raw === undefined;
  if (bare && text !== undefined) return spelled(answer, 'text', text);
  return new Entry(answer).put('text', text).putConfidence().finish();
}

/** Groups with one question become one. */
function mergeGroups(writer: SampleWriter): { question: Question; answers: Answer[] }[] {
  const answers = writer.all('answer').filter((answer) => answer.text?.trim() !== '');
  const groups = new Map<string | Question, { question: Question; answers: Answer[] }>();
  for (const question of writer.all('question')) {
    const key = question.text?.trim() || question;
    const first = groups.get(key);
    const own = answers.filter((answer) => answer.question === question.id);
    if (!first) groups.set(key, { question, answers: own });
    else {
      first.question = { ...first.question, extra: [...(first.question.extra ?? []), ...(question.extra ?? [])] };
      first.answers.push(...own);
    }
  }
  return [...groups.values()];
}

export function writeAnswers(writer: SampleWriter): Json[] {
  return mergeGroups(writer).flatMap(({ question, answers }) => {
    const flawed = question.text === undefined || extraOf(question, 'answers') !== undefined;
    if (answers.length === 0 && !flawed) return [];
    for (const answer of answers) writer.noteId('answers.answers', answer);
    const entry = new Entry(question)
      .put('question', question.text?.trim())
      .putBlock('answers', answers.map(writeAnswer));
    return [writer.finish('answers', question, entry)];
  });
}

export function writeQuizzes(writer: SampleWriter): Json[] {
  const allOptions = writer.all('option');
  return writer.all('quiz').flatMap((quiz) => {
    const own = allOptions.filter((option) => option.quiz === quiz.id);
    if ([quiz, ...own].every(isBlankDraft)) return [];
    const options = own
      .filter((option) => !isBlankDraft(option) || option.name === quiz.correct)
      .map((option) => {
        writer.noteId('streaming_vqa.options', option);
        return new Entry(option).put('id', option.name).put('text', option.text).finish();
      });
    const entry = writer.putTime(new Entry(quiz).put('id', quiz.name), quiz);
    entry.put('question', quiz.text).putList('options', options).put('correct_option_id', quiz.correct);
    return [writer.finish('streaming_vqa', quiz, entry)];
  });
}
