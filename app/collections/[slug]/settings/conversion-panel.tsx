import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { CurrencySelect } from '#app/_ui/currency-select.tsx';
import { Labelled, SelectField } from '#app/_ui/labelled.tsx';
import { QueryFallback } from '#app/_ui/page-parts.tsx';
import type { Conversion, ReadingOptions } from '#lib/features/convert/field-change.ts';
import type { Preview } from '#lib/features/convert/preview-conversion.ts';
import { targetField } from '#lib/fields/item/move-targets.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { useCollection } from '../_state/collection.tsx';
import { ConversionPreview } from './conversion-preview.tsx';

const SEPARATORS = [
  ['', 'Whatever the values use'],
  [',', 'Commas'],
  [';', 'Semicolons'],
  ['|', 'Bars'],
  ['/', 'Slashes'],
  ['none', 'Nothing: keep each value whole'],
] as const;

interface ConversionPanelProps {
  conversion: Conversion;
  preview: UseQueryResult<Preview>;
  onChange: (options: ReadingOptions) => void;
}

/** The preview of a conversion, with the choices of how to read the values. */
export function ConversionPanel(props: ConversionPanelProps): ReactNode {
  const { conversion, preview, onChange } = props;
  const { currency } = useCollection();
  const { data } = preview;
  const { type = 'text', moveTo } = conversion;
  const { layout } = moveTo ? targetField(moveTo).type : CUSTOM_TYPES[type];
  return (
    <>
      {layout === 'topics' && (
        <SelectField<string>
          label="Split at"
          value={conversion.separator ?? ''}
          options={SEPARATORS}
          onChange={(mark) => onChange({ separator: mark || undefined })}
        />
      )}
      {layout === 'money' && (
        <Labelled label="Currency" hint="Unless a value or the field’s label names one.">
          {(ids) => (
            <CurrencySelect
              {...ids}
              value={conversion.currency ?? currency}
              onChange={(code) => onChange({ currency: code })}
            />
          )}
        </Labelled>
      )}
      <section aria-label="Preview" aria-live="polite">
        <QueryFallback query={preview} />
        {data && 'question' in data && (
          <div className="flex flex-wrap gap-2 rounded-lg border p-3">
            <p className="w-full font-medium wrap-anywhere">{data.question.text}</p>
            {data.question.answers.map(({ text, options }) => (
              <Button key={text} onClick={() => onChange(options)}>
                {text}
              </Button>
            ))}
          </div>
        )}
        {data && 'fitting' in data && (
          <ConversionPreview parts={data} isMove={moveTo !== undefined} />
        )}
      </section>
    </>
  );
}
