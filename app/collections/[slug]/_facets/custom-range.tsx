import { type ReactNode, useState } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { Select } from '#app/_ui/select.tsx';
import { toMoney } from '#lib/basics/money/money.ts';
import { type Range, rangeText } from '#lib/basics/parameters/range.ts';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import type { RangeFilter } from '#lib/fields/types/field-type.ts';
import { customTexts, withCustom } from '#lib/reads/filters/item-filter.ts';
import { useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { NotSetOption } from './facet-option.tsx';
import { RangeControl } from './range-control.tsx';

interface CustomRangeProps {
  path: CustomPath;
  label: string;
  filter: RangeFilter;
}

/** A number, a date or money. Amounts are shown and chosen in one currency at a time. */
export function CustomRange({ path, label, filter }: CustomRangeProps): ReactNode {
  const formats = useFormats();
  const { view, change } = useView();
  const counting = useFacets({ facet: path });
  const counts = counting.data?.facets[path] ?? [];
  const ranges = customTexts(view, path).flatMap(
    (text) => filter.schema.safeParse(text).data ?? [],
  );

  const currencyOf = (bar: unknown): string | undefined =>
    filter.schema.safeParse(bar).data?.currency;
  const [picked, setPicked] = useState<string>();
  const chosen = ranges[0]?.currency;
  const currencies = [...new Set([...counts.map(({ value }) => currencyOf(value)), chosen])].filter(
    (code) => code !== undefined,
  );
  const currency = chosen ?? currencies.find((code) => code === picked) ?? currencies[0];

  function choose(next: Range<string>[], code = currency): void {
    const texts = next.map((range) => [rangeText(range), code].join(' ').trim());
    change(withCustom(view, path, texts));
  }
  const { position, format } = {
    number: { position: Number, format: formats.decimal },
    calendar: { position: Date.parse, format: formats.date },
  }[filter.scale];

  return (
    <>
      {currencies.length > 1 && (
        <div className="mb-2">
          <Select
            aria-label={`${label} currency`}
            value={currency ?? ''}
            options={currencies.map((code) => [code, code] as const)}
            onChange={(code) => {
              setPicked(code);
              if (ranges.length > 0) choose(ranges, code);
            }}
          />
        </div>
      )}
      <RangeControl
        kind={{
          ...filter,
          name: label,
          show: String,
          position,
          format: currency ? (amount) => formats.money(toMoney(amount, currency)) : format,
        }}
        counting={counting}
        counts={counts.filter(({ value }) => currencyOf(value) === currency)}
        ranges={ranges}
        onChange={choose}
      />
      {counting.data && <NotSetOption field={path} counts={counts} />}
    </>
  );
}
