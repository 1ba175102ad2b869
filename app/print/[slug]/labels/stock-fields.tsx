import type { ReactNode } from 'react';
import { type Formats, useFormats } from '#app/_ui/formats.ts';
import { SelectField } from '#app/_ui/labelled.tsx';
import {
  LABEL_STOCKS,
  type LabelStock,
  labelsPerSheet,
  STOCK_NAMES,
  type StockName,
} from '#lib/features/print/label-stocks.ts';
import type { PrintSettings } from '../_frame/use-print-settings.ts';

function describeStock(name: StockName, formats: Formats): string {
  const stock = LABEL_STOCKS[name];
  const size = [stock.width, stock.height].map((length) => formats.decimal(length.toFixed(1)));
  return `${stock.paper} ${name}: ${labelsPerSheet(stock)} of ${size.join(' × ')} mm`;
}

function startOptions(stock: LabelStock): [value: string, text: string][] {
  return Array.from({ length: labelsPerSheet(stock) }, (_, place) => [
    String(place + 1),
    `Row ${Math.floor(place / stock.columns) + 1}, label ${(place % stock.columns) + 1}`,
  ]);
}

export function StockFields(props: { shown: StockName; settings: PrintSettings }): ReactNode {
  const formats = useFormats();
  const { shown, settings } = props;
  const chosen = STOCK_NAMES.find((name) => name === settings.stock) ?? shown;
  // Changing either field moves every label, so both reset the part.
  return (
    <>
      <SelectField
        label="Sheet"
        value={chosen}
        options={STOCK_NAMES.map((name) => [name, describeStock(name, formats)])}
        onChange={(stock) => settings.change({ stock, start: null, part: null })}
      />
      <SelectField
        label="Start at"
        value={settings.start ?? '1'}
        options={startOptions(LABEL_STOCKS[chosen])}
        onChange={(start) => settings.change({ start, part: null })}
      />
    </>
  );
}
