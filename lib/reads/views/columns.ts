import { z } from 'zod';
import { commaList, wholeNumber } from '#lib/basics/parameters/parameters.ts';
import { except, startingWith } from '#lib/basics/records.ts';
import { type CustomPath, oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';
import { FIELD_NAMES, type FieldName } from '#lib/fields/item/item-fields.ts';
import type { Projection } from '#lib/fields/item/projections.ts';

/** The columns of a collection that has too few items to choose them by. */
export const USUAL_COLUMNS = ['smallImage', 'name', 'summary', 'year', 'country', 'price'] as const;

/** The built-in columns that the table offers, the more useful ones first. */
export const BUILT_IN_COLUMNS = startingWith(
  [
    ...USUAL_COLUMNS,
    'reference',
    'topics',
    'quantity',
    'value',
    'description',
    'label',
    'yearEnd',
    'decade',
    'century',
    'countryCode',
    'createdAt',
    'updatedAt',
  ],
  except(FIELD_NAMES, ['dateText', 'image', 'images', 'custom', 'collection', 'version']),
);

export type BuiltInColumn = (typeof BUILT_IN_COLUMNS)[number];
export type ColumnName = BuiltInColumn | CustomPath;

/** The fields that a column shows beside its own. */
const COLUMN_EXTRAS: Partial<Record<ColumnName, FieldName[]>> = {
  // A cell edits the date as a whole.
  year: ['dateText', 'yearEnd'],
  yearEnd: ['dateText', 'year'],
  country: ['countryCode'],
};

export interface ShownColumn {
  name: ColumnName;
  /** In pixels, if the user has set it. */
  width?: number;
}

export const COLUMN_WIDTH = { least: 44, most: 2_000 };

const shownColumn = z
  .string()
  .transform((column) => {
    const [name = '', width] = column.split(':');
    return width === undefined ? { name } : { name, width };
  })
  .pipe(
    z.object({
      name: oneOfOrCustom(BUILT_IN_COLUMNS),
      width: wholeNumber(COLUMN_WIDTH.least, COLUMN_WIDTH.most).optional(),
    }),
  );

/** `columns=name:240,year,custom.grade` */
export const columnList: z.ZodType<ShownColumn[], string> = commaList(shownColumn).refine(
  (columns) => new Set(columns.map(({ name }) => name)).size === columns.length,
  'names a column twice',
);

export function columnsText(columns: ShownColumn[]): string {
  return columns
    .map(({ name, width }) => (width === undefined ? name : `${name}:${width}`))
    .join(',');
}

/** What the table reads for these columns, in an order that moving a column does not change. */
export function columnProjection(columns: ShownColumn[]): Projection {
  const fields = columns.flatMap(({ name }): Projection => [name, ...(COLUMN_EXTRAS[name] ?? [])]);
  return [...new Set(['id' as const, ...fields])].sort();
}
