import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { SelectField } from '#app/_ui/labelled.tsx';
import type { ImportAnswer, ImportQuestion } from '#lib/features/import/import-question.ts';

const MOST_BUTTONS = 5;

interface QuestionProps {
  question: ImportQuestion;
  /** True while the file is read again with the answer. */
  isAnswered: boolean;
  onAnswer: (answer: ImportAnswer) => void;
}

function Answers({ question: { answers }, onAnswer }: QuestionProps): ReactNode {
  if (answers.length <= MOST_BUTTONS) {
    return answers.map((answer) => (
      <Button key={answer.text} className="max-w-full" onClick={() => onAnswer(answer)}>
        <bdi className="truncate">{answer.text}</bdi>
      </Button>
    ));
  }
  function choose(chosen: string): void {
    const answer = answers.find((each) => each.text === chosen);
    if (answer) onAnswer(answer);
  }
  const options = answers.map(({ text }) => [text, text] as const);
  return (
    <SelectField
      label="Your answer"
      options={[['', 'Choose…'], ...options]}
      value=""
      onChange={choose}
    />
  );
}

export function Question(props: QuestionProps): ReactNode {
  return (
    <div role="alert" className="flex gap-3 rounded-xl border border-accent/40 bg-tint p-4">
      <CircleHelp className="size-5 shrink-0 text-accent" strokeWidth={1.75} />
      <fieldset disabled={props.isAnswered} className="min-w-0">
        <legend className="font-medium wrap-anywhere">{props.question.text}</legend>
        <div className="mt-3 flex flex-wrap gap-2">
          <Answers {...props} />
        </div>
      </fieldset>
    </div>
  );
}
