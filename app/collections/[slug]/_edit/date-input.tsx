import type { ComponentProps, ReactNode } from 'react';
import { TextButton } from '#app/_ui/button.tsx';
import type { ControlIds } from '#app/_ui/labelled.tsx';
import { readDate } from '#lib/basics/dates/read-date.ts';
import type { Typed } from '#lib/fields/types/field-type.ts';
import { yearTexts } from './form-fields.ts';

interface DateInputProps {
  ids: ControlIds;
  typed: Typed;
  onChange: (typed: Typed) => void;
}

/** The date as its owner writes it, with the years that were read from it, which can be overridden. */
export function DateInput({ ids, typed, onChange }: DateInputProps): ReactNode {
  const [text = '', ...override] = typed;
  const reading = yearTexts(readDate(text));
  const years = reading.filter(Boolean).join(' to ');
  const box = (place: number): Pick<ComponentProps<'input'>, 'value' | 'onChange'> => ({
    value: typed[place],
    onChange: ({ target }) => onChange(typed.with(place, target.value)),
  });

  return (
    <>
      <input
        {...ids}
        {...box(0)}
        dir="auto"
        autoComplete="off"
        placeholder="1840, c.1801–10, 63 BC"
        className="field"
      />
      {override.length > 0 ? (
        <div className="mt-1.5 flex items-center gap-2">
          <input {...box(1)} aria-label="First year" placeholder="First year" className="field" />
          <input {...box(2)} aria-label="Last year" placeholder="Last year" className="field" />
          <TextButton className="shrink-0" onClick={() => onChange([text])}>
            Read the text
          </TextButton>
        </div>
      ) : (
        text.trim() !== '' && (
          <p className="text-xs text-soft">
            <span aria-live="polite">{years === '' ? 'No year found.' : `Read as ${years}.`}</span>{' '}
            <TextButton onClick={() => onChange([text, ...reading])}>Set the years</TextButton>
          </p>
        )
      )}
    </>
  );
}
