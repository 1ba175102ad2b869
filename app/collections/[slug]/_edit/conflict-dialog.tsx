import { type ReactNode, useState } from 'react';
import { LongText } from '#app/_ui/long-text.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import type { Conflict } from './form-edits.ts';

interface ConflictDialogProps {
  conflicts: Conflict[];
  /** Called with the names of the fields in which the user chose the other person's value. */
  onSettle: (yielded: string[]) => void;
  onClose: () => void;
  /** No form is left for the user to save afterwards. */
  savesAtOnce?: boolean;
}

export function ConflictDialog(props: ConflictDialogProps): ReactNode {
  const { conflicts, onSettle, onClose, savesAtOnce } = props;
  const [chosen, setChosen] = useState<Partial<Record<string, string>>>({});
  const names = conflicts.map(({ field }) => field.name);
  return (
    <Modal
      title="This item was changed meanwhile"
      text={`Choose which value to keep${savesAtOnce ? '' : ', and then save again'}. Theirs stays in the item’s history.`}
      confirm="Use these"
      isReady={names.every((name) => chosen[name] !== undefined)}
      onConfirm={() => onSettle(names.filter((name) => chosen[name] === 'Theirs'))}
      onClose={onClose}
    >
      {conflicts.map(({ field, typed, theirs }) => (
        <fieldset key={field.name} className="min-w-0 space-y-1.5">
          <legend className="font-medium">{field.label}</legend>
          {Object.entries({ Yours: typed, Theirs: theirs }).map(([whose, value]) => (
            <label
              key={whose}
              className="flex cursor-pointer items-baseline gap-2 rounded-md border px-3 py-2 has-checked:border-accent has-checked:bg-tint"
            >
              <input
                type="radio"
                name={field.name}
                onChange={() => setChosen({ ...chosen, [field.name]: whose })}
                className="translate-y-0.5"
              />
              <span className="w-12 shrink-0 text-soft">{whose}</span>
              <LongText length={value.join().length}>
                <bdi className="whitespace-pre-wrap">
                  {value.filter(Boolean).join(' · ') || 'Not set'}
                </bdi>
              </LongText>
            </label>
          ))}
        </fieldset>
      ))}
    </Modal>
  );
}
