import { addOption, removeOption, setCorrectOption } from '@touchline/document';
import type { Quiz, QuizOption } from '@touchline/model';
import { Circle, CircleCheck, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { SharedText } from '../prose/shared-text.tsx';
import { Card } from '../side/card.tsx';
import { TimedHead } from '../side/timed.tsx';
import { attempt, Button, Fill, IconButton, Row } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';

export function QuizCard({ quiz, options }: { quiz: Quiz; options: readonly QuizOption[] }): ReactNode {
  const sample = useSample();
  const { editor, editable } = sample;
  const isCorrect = ({ name }: QuizOption): boolean => name !== undefined && name === quiz.correct;
  return (
    <Card record={quiz} noun="timed question" head={<TimedHead record={quiz} />}>
      <SharedText strong record={quiz} label="Question" />
      {options.map((option, index) => (
        <Row key={option.id}>
          <IconButton
            small
            icon={isCorrect(option) ? CircleCheck : Circle}
            label={`Option ${index + 1} is correct`}
            pressed={isCorrect(option)}
            onClick={() => editable && attempt(() => setCorrectOption(editor, quiz, option))}
          />
          <SharedText record={option} label="Option" />
          {editable && (
            <IconButton
              small
              icon={X}
              label={`Delete option ${index + 1}`}
              onClick={() => attempt(() => removeOption(editor, quiz, option))}
            />
          )}
        </Row>
      ))}
      <Row>
        {editable && (
          <Button
            variant="ghost"
            icon={Plus}
            onClick={() => attempt(() => sample.set({ typingIn: addOption(editor, quiz) }))}
          >
            Add an option
          </Button>
        )}
        {!options.some(isCorrect) && <Fill dim>None is marked correct</Fill>}
      </Row>
    </Card>
  );
}
