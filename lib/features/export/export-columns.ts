import type { CsvCell } from '#lib/basics/text/csv-line.ts';
import { joinList } from '#lib/basics/text/split-list.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customPath, getCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { CUSTOM_NUMBER, customValueOf } from '#lib/fields/custom/custom-value.ts';
import type { ChosenItem, FieldPath, Projection } from '#lib/fields/item/projections.ts';

/** A workbook has types for dates and for yes or no, which CSV can only spell. */
export type ExportCell = CsvCell | boolean | { date: string };

/** A column of a CSV file or a sheet, under the header by which the importer knows it. */
export interface ExportColumn {
  header: string;
  cell: (item: ChosenItem) => ExportCell;
}

/** The column for a plain value, such as `year` or `price.amount`. */
function valueColumn(path: FieldPath, header: string = path): ExportColumn {
  const [name = path, part] = path.split('.');
  function cell(item: Record<string, unknown>): ExportCell {
    const whole = item[name] as Record<string, unknown> | null;
    const value = (part === undefined ? whole : whole?.[part]) as string | number | undefined;
    return part === 'amount' && typeof value === 'string' ? { decimal: value } : (value ?? null);
  }
  return { header, cell };
}

function listColumn(
  header: string,
  entries: (item: ChosenItem) => string[] | undefined,
): ExportColumn {
  return { header, cell: (item) => joinList(entries(item) ?? []) || null };
}

function customColumn({ key, type }: CustomFieldDefinition): ExportColumn {
  function cell({ custom = {} }: ChosenItem): ExportCell {
    const value = customValueOf(custom, key) ?? null;
    if (typeof value !== 'string') return value;
    // Only digits may go out unguarded, whatever the field's type says.
    if (type === 'number' && CUSTOM_NUMBER.test(value)) return { decimal: value };
    return type === 'date' ? { date: value } : value;
  }
  return { header: customPath(key), cell };
}

const COMPOUND_COLUMNS: Partial<Record<FieldPath, ExportColumn[]>> = {
  topics: [listColumn('topics', ({ topics }) => topics)],
  images: [listColumn('images', ({ images }) => images?.map(({ fileName }) => fileName))],
  price: [valueColumn('price.amount', 'price'), valueColumn('price.currency', 'currency')],
  value: [valueColumn('value.amount', 'value'), valueColumn('value.currency')],
  image: [valueColumn('image.url', 'image')],
  smallImage: [valueColumn('smallImage.url', 'smallImage')],
  collection: [valueColumn('collection.slug'), valueColumn('collection.name')],
};

export function exportColumns(
  fields: Projection,
  customFields: CustomFieldDefinition[],
): ExportColumn[] {
  const columns = fields.flatMap((path) => {
    if (path === 'custom') return customFields.map(customColumn);
    if (isCustomPath(path)) return customColumn(getCustomField(customFields, path));
    return COMPOUND_COLUMNS[path] ?? valueColumn(path);
  });
  // `fields=custom,custom.grade` names a column twice.
  return [...new Map(columns.map((column) => [column.header, column])).values()];
}
