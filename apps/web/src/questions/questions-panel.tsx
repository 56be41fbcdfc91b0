import { addAnswer } from '@touchline/document';
import type { Answer, Question } from '@touchline/model';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/controls.tsx';
import { SharedText, startTyping } from '../prose/shared-text.tsx';
import { useRecords } from '../shell/watch.ts';
import { Card } from '../side/card.tsx';
import { CardList, section } from '../side/card-list.tsx';
import { useInTimeOrder } from '../side/timed.tsx';
import { attempt, Button, Hint, Row } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import { addQuestion, addTimedQuestion } from './actions.tsx';
import { QuizCard } from './quiz-card.tsx';

function QuestionCard({ question, answers }: { question: Question; answers: readonly Answer[] }): ReactNode {
  const sample = useSample();
  const answer = (): void => attempt(() => startTyping(sample, addAnswer(sample.editor, question.id)));
  return (
    <Card record={question} noun="question" lead={<SharedText strong record={question} label="Question" />}>
      {answers
        .filter((one) => sample.marks.passes(one))
        .map((one) => (
          <Card bare key={one.id} record={one} noun="answer" lead={<SharedText record={one} label="Answer" />} />
        ))}
      {!answers.some(({ text }) => text?.trim()) && <Hint>A question is exported once it has an answer.</Hint>}
      {sample.editable && (
        <Row>
          <Button variant="ghost" icon={Plus} onClick={answer}>
            Add an answer
          </Button>
        </Row>
      )}
    </Card>
  );
}

export function QuestionsPanel(): ReactNode {
  const { table, editable } = useSample();
  const answers = Map.groupBy(useRecords(table, 'answer'), ({ question }) => question);
  const options = Map.groupBy(useRecords(table, 'option'), ({ quiz }) => quiz);
  const questions = useRecords(table, 'question').map((question) => {
    const own = answers.get(question.id) ?? [];
    return {
      id: question.id,
      holds: own.map(({ id }) => id),
      render: () => <QuestionCard question={question} answers={own} />,
    };
  });
  const quizzes = useInTimeOrder(useRecords(table, 'quiz')).map((quiz) => ({
    id: quiz.id,
    holds: options.get(quiz.id)?.map(({ id }) => id),
    render: () => <QuizCard quiz={quiz} options={options.get(quiz.id) ?? []} />,
  }));
  const [ask, askTimed] = [addQuestion, addTimedQuestion].map(
    (action) =>
      editable && (
        <ActionButton key={action.title} variant="ghost" action={action} aria-label={action.title}>
          Ask
        </ActionButton>
      ),
  );
  const items = [
    ...section('The whole sample', ask, questions, 'No questions yet. Each can have several answers.'),
    ...section(
      'Multiple choice, at a moment',
      askTimed,
      quizzes,
      'None yet. These ask about what has been seen up to their moment.',
    ),
  ];
  return <CardList items={items} />;
}
