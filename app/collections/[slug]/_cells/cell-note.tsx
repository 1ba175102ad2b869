import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { TextButton } from '#app/_ui/button.tsx';

interface CellNoteProps {
  id: string;
  label: string;
  hint: string;
  failure?: string;
  choices: string[];
  onChoose: (choice: string) => void;
  onFill?: () => void;
  /** It is wider than its cell, and must not reach beyond the table's right edge. */
  isOnRight: boolean;
}

/** Under the open cell: why its text is refused or how it is read, and what can be chosen. */
export function CellNote(props: CellNoteProps): ReactNode {
  const { id, label, hint, failure, choices, onChoose, onFill } = props;
  const isEmpty = !failure && !hint && !onFill && choices.length === 0;
  return (
    <div
      // The text keeps the focus, since to leave it would save it.
      onMouseDown={(event) => event.preventDefault()}
      className={clsx(
        'popup pointer-events-auto mt-1 w-max max-w-72 px-2 py-1 text-xs',
        props.isOnRight && 'self-end cards:self-start',
        isEmpty && 'hidden cards:block',
      )}
    >
      {/* A card has no column headers to say which field this is. */}
      <bdi className="hidden font-medium cards:block">{label}</bdi>
      <p id={id} aria-live="polite" className={failure ? 'wrap-anywhere text-danger' : 'text-soft'}>
        {failure ?? hint}
      </p>
      <div className="flex max-h-32 flex-wrap gap-x-3 overflow-y-auto">
        {choices.map((choice) => (
          <TextButton key={choice} className="min-w-6" onClick={() => onChoose(choice)}>
            <bdi>{choice}</bdi>
          </TextButton>
        ))}
      </div>
      {onFill && <TextButton onClick={onFill}>Fill the ticked rows (Ctrl+D)</TextButton>}
    </div>
  );
}
