import { clsx } from 'clsx';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ImportOptions } from '#lib/features/import/import-options.ts';
import type { ImportColumn } from '#lib/features/import/open-import.ts';
import { columnChoice, withColumn } from '#lib/features/import/wizard/choose-options.ts';
import { columnOffers } from '#lib/features/import/wizard/column-offers.ts';
import type { ImportPreview } from '#lib/features/import/wizard/preview-import.ts';

interface ColumnListProps {
  preview: ImportPreview;
  /** True until the file has been read with the latest choice. */
  isOld: boolean;
  options: ImportOptions;
  onChange: (options: ImportOptions) => void;
}

function ColumnRow(props: ColumnListProps & { column: ImportColumn }): ReactNode {
  const { column, preview, isOld, options, onChange } = props;
  const { header, samples } = column;
  const chosen = columnChoice(options, header);
  const isAhead = chosen !== undefined && (isOld || column.field === undefined);
  const field = isAhead ? chosen : column.field;
  const offers = columnOffers({ ...column, field }, preview);

  return (
    <li className="grid items-center gap-x-4 gap-y-1.5 px-4 py-2.5 sm:grid-cols-[1fr_auto_16rem]">
      <div className="min-w-0">
        <bdi
          className={clsx('block truncate font-medium', field === null && 'text-soft line-through')}
        >
          {header}
        </bdi>
        <p className="truncate text-xs text-soft">{samples.join(' · ') || 'Empty'}</p>
      </div>
      <ArrowRight className="size-4 text-faint max-sm:hidden" />
      <select
        aria-label={`Field for ${header}`}
        value={offers.findIndex(({ choice }) => choice === field)}
        onChange={({ target }) =>
          onChange(withColumn(options, header, offers[Number(target.value)]?.choice))
        }
        className="field"
      >
        {offers.map(({ text }, index) => (
          <option key={index} value={index}>
            {text}
          </option>
        ))}
      </select>
    </li>
  );
}

export function ColumnList(props: ColumnListProps): ReactNode {
  const { columns } = props.preview;
  if (columns.length === 0) return null;
  return (
    <ul aria-label="Columns of the file" className="divide-y">
      {columns.map((column) => (
        <ColumnRow key={column.header} column={column} {...props} />
      ))}
    </ul>
  );
}
