import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { FieldValue } from '#app/_ui/field-value.tsx';
import { formatYearSpan } from '#lib/basics/dates/years.ts';
import { startingWith } from '#lib/basics/records.ts';
import type { SuppliedField } from '#lib/features/import/import-field.ts';
import type { ImportWarning } from '#lib/features/import/import-source.ts';
import type { PreviewItem } from '#lib/features/import/preview-item.ts';
import type { Reading } from '#lib/features/import/wizard/preview-import.ts';
import { fieldLabel, isBlank, shownField, valueOf } from '#lib/fields/item/find-field.ts';
import { Warnings } from '../warnings.tsx';

const CELL = 'max-w-64 truncate px-3 py-2 first:pl-4';

function Entries({ entries }: { entries: string[] }): ReactNode {
  return entries.map((entry, index) => (
    <bdi key={index} className="mr-1 rounded bg-mat px-1.5 py-0.5 text-xs">
      {entry}
    </bdi>
  ));
}

interface ValueProps extends Pick<Reading, 'customFields'> {
  item: PreviewItem;
  field: SuppliedField;
}

function Value({ item: { draft, pictures }, field, customFields }: ValueProps): ReactNode {
  if (field === 'images') return <Entries entries={pictures} />;
  if (field === 'year')
    return draft.year && formatYearSpan(draft.year, draft.yearEnd ?? draft.year);
  const value = valueOf(draft, field);
  if (Array.isArray(value)) return <Entries entries={value as string[]} />;
  return value !== null && <FieldValue type={shownField(field, customFields).type} value={value} />;
}

interface PreviewTableProps {
  reading: Reading;
  warningsByRow?: Map<number | undefined, ImportWarning[]>;
}

export function PreviewTable({ reading, warningsByRow }: PreviewTableProps): ReactNode {
  const { items, customFields } = reading;
  // The years share a column, and one that is blank all the way down would only push others out of view.
  const isShown = (field: SuppliedField): boolean =>
    field !== 'yearEnd' &&
    items.some(
      ({ draft, pictures }) => !isBlank(field === 'images' ? pictures : valueOf(draft, field)),
    );
  const fields = startingWith(['name', 'images'], reading.fields).filter(isShown);
  const cellStyle = (field: SuppliedField): string =>
    clsx(CELL, (field === 'price' || field === 'quantity') && 'text-right');

  return (
    <div
      role="group"
      aria-label="Items to import"
      tabIndex={0}
      className="@container max-h-[65dvh] overflow-auto border-t -outline-offset-2"
    >
      <table className="w-full text-left">
        <thead className="sticky top-0 z-10 bg-panel text-xs text-soft [&_th]:font-medium">
          <tr>
            <th className={clsx(CELL, 'w-14')}>Row</th>
            {fields.map((field) => (
              <th key={field} className={cellStyle(field)}>
                {fieldLabel(field, customFields)}
              </th>
            ))}
          </tr>
        </thead>
        {items.map((item) => {
          const warnings = warningsByRow?.get(item.row)?.map(({ message }) => ({ message }));
          return (
            <tbody key={item.row} className="border-t">
              <tr>
                <td className={clsx(CELL, 'text-faint tabular-nums')}>{item.row}</td>
                {fields.map((field) => (
                  <td
                    key={field}
                    className={clsx(cellStyle(field), field === 'name' && 'font-medium')}
                  >
                    <Value item={item} field={field} customFields={customFields} />
                  </td>
                ))}
              </tr>
              {warnings && (
                <tr>
                  <td colSpan={fields.length + 1}>
                    <div className="sticky left-0 w-[100cqw] px-4 pb-2.5">
                      <Warnings warnings={warnings} />
                    </div>
                  </td>
                </tr>
              )}
            </tbody>
          );
        })}
      </table>
    </div>
  );
}
