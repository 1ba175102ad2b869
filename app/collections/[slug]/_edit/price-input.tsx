import type { ReactNode } from 'react';
import { CurrencySelect } from '#app/_ui/currency-select.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import type { ControlIds } from '#app/_ui/labelled.tsx';
import { readPrice } from '#lib/basics/money/read-price.ts';
import { readTypedPrice } from '#lib/basics/money/read-typed-price.ts';
import type { Typed } from '#lib/fields/types/field-type.ts';

interface PriceInputProps {
  ids: ControlIds;
  typed: Typed;
  onChange: (typed: Typed) => void;
}

export function PriceInput({ ids, typed, onChange }: PriceInputProps): ReactNode {
  const [amount = '', currency = ''] = typed;
  const { decimalMark } = useFormats();

  /** A typed sign moves into the list of currencies, so that the two never disagree. */
  function takeSign(): void {
    const read = readTypedPrice(amount, decimalMark, currency);
    if ('fault' in read || !readPrice(amount.trim())?.currency) return;
    onChange([read.value.amount.replace('.', decimalMark), read.value.currency]);
  }

  return (
    <div className="grid grid-cols-[1fr_5.5rem] gap-2">
      <input
        {...ids}
        value={amount}
        inputMode="decimal"
        autoComplete="off"
        className="field"
        onChange={({ target }) => onChange([target.value, currency])}
        onBlur={takeSign}
      />
      <CurrencySelect
        aria-label="Currency"
        value={currency}
        onChange={(code) => onChange([amount, code])}
      />
    </div>
  );
}
