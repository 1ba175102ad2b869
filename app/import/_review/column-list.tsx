import { clsx } from 'clsx';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ImportColumn } from '#lib/features/import/describe-columns.ts';
import type { ImportOptions } from '#lib/features/import/import-options.ts';
import {
  chosenType,
  columnChoice,
  withColumn,
  withType,
} from '#lib/features/import/wizard/choose-options.ts';
import { columnOffers, makesField } from '#lib/features/import/wizard/column-offers.ts';
import type { ImportPreview } from '#lib/features/import/wizard/preview-import.ts';
import { TypeSelect, UnfitNote } from './column-type.tsx';

interface ColumnListProps {
  preview: ImportPreview;
  /** True until the file has been read with the latest choice. */
  isOld: boolean;
  options: ImportOptions;
  onChange: (options: ImportOptions) => void;
}

const SUGGESTIONS = {
  year: 'These look like years, and are not read as the year.',
  country: 'These look like countries, and are not read as the country.',
};

function ColumnRow(props: ColumnListProps & { column: ImportColumn }): ReactNode {
  const { column, preview, isOld, options, onChange } = props;
  const { header, samples } = column;
  const chosen = columnChoice(options, header);
  const isAhead = chosen !== undefined && (isOld || column.field === undefined);
  const field = isAhead ? chosen : column.field;
  const offers = columnOffers({ ...column, field }, preview);
  const isNew = makesField({ ...column, field }, preview);
  const type = chosenType(options, header) ?? (isNew ? column.type : undefined);
  const { reading } = preview;
  const unfit = field && !isOld ? reading?.unfit[field] : undefined;

  return (
    <li className="grid items-center gap-x-4 gap-y-1.5 px-4 py-2.5 sm:grid-cols-[1fr_auto_18rem]">
      <div className="min-w-0">
        <bdi
          className={clsx('block truncate font-medium', field === null && 'text-soft line-through')}
        >
          {header}
        </bdi>
        <p className="truncate text-xs text-soft">{samples.join(' · ') || 'Empty'}</p>
        {reading && unfit && <UnfitNote unfit={unfit} reading={reading} />}
        {column.suggestedField && !isAhead && (
          <p className="text-xs font-medium">{SUGGESTIONS[column.suggestedField]}</p>
        )}
      </div>
      <ArrowRight className="size-4 text-faint max-sm:hidden" />
      <div className="grid auto-cols-fr grid-flow-col gap-2">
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
        {type && (
          <TypeSelect
            header={header}
            type={type}
            onChange={(next) => onChange(withType(options, header, next))}
          />
        )}
      </div>
    </li>
  );
}

export function ColumnList(props: ColumnListProps): ReactNode {
  const columns = props.preview.columns.filter(({ isUnused }) => !isUnused);
  if (columns.length === 0) return null;
  return (
    <ul aria-label="Columns of the file" className="divide-y">
      {columns.map((column) => (
        <ColumnRow key={column.header} column={column} {...props} />
      ))}
    </ul>
  );
}
