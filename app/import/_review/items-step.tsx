import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { type Formats, useFormats } from '#app/_ui/formats.ts';
import type { Reading } from '#lib/features/import/wizard/preview-import.ts';
import type { WarningList } from '#lib/features/import/wizard/warning-list.ts';
import { CARD } from '../step.tsx';
import { Warnings } from '../warnings.tsx';
import { PreviewTable } from './preview-table.tsx';

interface ItemsStepProps {
  reading: Reading;
  warnings: WarningList;
}

function describeExtent(
  { reading, warnings }: ItemsStepProps,
  { count, counted }: Formats,
): string {
  const { rowCount, checkedRows, items } = reading;
  const found = warnings.count === 0 ? 'No warnings' : counted(warnings.count, 'warning');
  const among = checkedRows < rowCount ? ` in the first ${count(checkedRows)} rows` : '';
  const withWarnings = warnings.count > 0 ? ', and the first with warnings' : '';
  const shown = items.length < rowCount ? ` These are the first items${withWarnings}.` : '';
  return `${found}${among}.${shown}`;
}

export function ItemsStep(props: ItemsStepProps): ReactNode {
  const { reading, warnings } = props;
  const formats = useFormats();
  const byRow = Map.groupBy(warnings.first, ({ row }) => row);
  const shownRows = new Set<number | undefined>(reading.items.map(({ row }) => row));
  return (
    <section className={clsx(CARD, 'overflow-hidden')}>
      <div className="flex flex-col gap-3 p-4">
        <div>
          <h2 className="text-[0.9375rem] font-semibold">
            {formats.items(reading.rowCount)}, as they will be
          </h2>
          <p className="mt-0.5 text-soft">{describeExtent(props, formats)}</p>
        </div>
        <Warnings warnings={warnings.first.filter(({ row }) => !shownRows.has(row))} />
      </div>
      <PreviewTable reading={reading} warningsByRow={byRow} />
    </section>
  );
}
