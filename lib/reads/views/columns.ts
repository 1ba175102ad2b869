import { z } from 'zod';
import { commaList, singleOr, wholeNumber } from '#lib/basics/parameters/parameters.ts';
import { type CustomPath, isCustomPath, oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';
import type { FieldName } from '#lib/fields/item/item-fields.ts';
import type { Projection } from '#lib/fields/item/projections.ts';

/** The columns that the table offers, each with any fields that it shows beside its own. */
const COLUMN_EXTRAS = {
  smallImage: [],
  name: [],
  summary: [],
  year: ['dateText'],
  country: ['countryCode'],
  price: [],
  reference: [],
  topics: [],
  quantity: [],
  value: [],
  description: [],
  label: [],
  yearEnd: [],
  decade: [],
  century: [],
  countryCode: [],
  createdAt: [],
  updatedAt: [],
  id: [],
} as const satisfies Partial<Record<FieldName, FieldName[]>>;

export type BuiltInColumn = keyof typeof COLUMN_EXTRAS;
export type ColumnName = BuiltInColumn | CustomPath;

export const BUILT_IN_COLUMNS = Object.keys(COLUMN_EXTRAS) as BuiltInColumn[];

export interface ShownColumn {
  name: ColumnName;
  /** In pixels, if the user has set it. */
  width?: number;
}

export const COLUMN_WIDTH = { least: 44, most: 2_000 };

export const USUAL_COLUMNS: ShownColumn[] = (
  ['smallImage', 'name', 'summary', 'year', 'country', 'price'] as const
).map((name) => ({ name }));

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
export const columnsParameter = singleOr<ShownColumn[]>(
  commaList(shownColumn).refine(
    (columns) => new Set(columns.map(({ name }) => name)).size === columns.length,
    'names a column twice',
  ),
  USUAL_COLUMNS,
);

export function columnsText(columns: ShownColumn[]): string {
  return columns
    .map(({ name, width }) => (width === undefined ? name : `${name}:${width}`))
    .join(',');
}

/** What the table reads for these columns, in an order that moving a column does not change. */
export function columnProjection(columns: ShownColumn[]): Projection {
  const fields = columns.flatMap(({ name }): Projection =>
    isCustomPath(name) ? [name] : [name, ...COLUMN_EXTRAS[name]],
  );
  return [...new Set(['id' as const, ...fields])].sort();
}
