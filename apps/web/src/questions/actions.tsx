import { useQuery } from '@tanstack/react-query';
import { addQuiz, askQuestion } from '@touchline/document';
import { messageOf } from '@touchline/model';
import { MessageCircleQuestionMark, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Action, actionsIn } from '../actions/action.ts';
import { startTyping } from '../prose/shared-text.tsx';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import { showTab } from '../side/choice.ts';
import { Picker, type PickerItem } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

const { inSample } = actionsIn('Captions and questions');

function QuestionPicker({ sample }: { sample: OpenSample }): ReactNode {
  const { project } = sample;
  const { data = [], error } = useQuery({
    queryKey: project.queryKey('samples', 'questions'),
    queryFn: () => project.api.questions(project.name),
  });
  const ask = (question: string): void => {
    showTab(project, 'questions');
    startTyping(sample, askQuestion(sample.editor, question));
  };
  const items = data.map((name) => ({
    id: `known ${name}`,
    name,
    icon: <MessageCircleQuestionMark aria-hidden />,
    pick: () => ask(name),
  }));
  const typed = (name: string): PickerItem => {
    const detail = data.includes(name) ? undefined : 'a new question';
    return { id: 'new', name, detail, icon: <Plus aria-hidden />, pick: () => ask(name) };
  };
  const footer = error
    ? `No suggestions: ${messageOf(error)}`
    : 'The suggestions are the questions that this dataset already asks.';
  return (
    <Picker
      title="Ask a question"
      items={items}
      typed={typed}
      typedFirst
      empty="Type the question."
      footer={footer}
      onClose={closeDialog}
    />
  );
}

export const addQuestion: Action = inSample({
  title: 'Ask a question about the sample',
  icon: Plus,
  when: ({ editable }) => editable,
  run: (sample) => openDialog(<QuestionPicker sample={sample} />),
});

export const addTimedQuestion: Action = inSample({
  title: 'Ask a multiple-choice question at this moment',
  icon: Plus,
  when: ({ editable }) => editable,
  run: (sample) => {
    showTab(sample.project, 'questions');
    startTyping(sample, addQuiz(sample.editor, sample.playback.time(), { draft: true }));
  },
});

export const QUESTION_ACTIONS = [addQuestion, addTimedQuestion];
