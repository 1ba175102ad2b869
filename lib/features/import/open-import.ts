import type { KnownField } from '#lib/fields/custom/custom-field-definition.ts';
import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import { type ImportField, type SuppliedField, suppliedFields } from './import-field.ts';
import { type ImportOptions, parseImportOptions } from './import-options.ts';
import type { ImportRow, ImportSource, ImportWarning } from './import-source.ts';
import { mapColumns, type Mapping } from './map/map-columns.ts';
import { headerRecogniser } from './map/match-header.ts';
import { openTable } from './read/open-table.ts';
import { withOwnCells } from './read/own-cells.ts';
import { openPictures, type PictureSource } from './read/picture-source.ts';
import { planRows } from './validate/plan-rows.ts';
import { pictureMatcher } from './values/match-picture.ts';
import { type Column, profileTable } from './values/profile-table.ts';

export interface ImportContext {
  /** The collection that the items go to, if it exists already. */
  collection?: { currency: string; customFields: KnownField[] };
  onWarning: (warning: ImportWarning) => void;
  /** Whether a new field is given the type that is suggested for it, as in the wizard. */
  takesSuggestions?: boolean;
  /** Takes the place of the option `imagesDir`. */
  pictures?: PictureSource;
  /** These two callbacks run as early as possible, before any `OpenQuestion` is thrown. */
  onSheets?: (names: string[]) => void;
  onColumns?: (columns: ImportColumn[]) => void;
  signal?: AbortSignal;
}

export interface ImportColumn {
  /** Unique in the file: a repeated header is numbered, and a missing one is `Column 3`. */
  header: string;
  /** Null if the column is left out, and undefined until the columns are mapped. */
  field: ImportField | null | undefined;
  samples: string[];
  /** The type of its custom field. */
  type?: CustomFieldType;
  /** A type that would suit its new field better, but has to be asked for. */
  suggestedType?: CustomFieldType;
}

export interface FileImport extends ImportSource {
  columns: ImportColumn[];
  /** The fields that the file has columns for. An update leaves the others as they are. */
  fields: SuppliedField[];
  rows: () => AsyncIterable<ImportRow>;
}

function describeColumns(columns: Column[], mapping?: Mapping): ImportColumn[] {
  return columns.map((column) => ({
    header: column.header,
    field: mapping && (mapping.fieldOf.get(column) ?? null),
    samples: column.profile.samples,
    type: mapping?.customFieldOf.get(column)?.type,
    suggestedType: mapping?.suggestedTypes.get(column),
  }));
}

/**
 * Reads the file once to learn how each column is written, and throws a Problem if that leaves a
 * question open. `rows()` then reads it again as items.
 */
export async function openImport(
  file: string,
  givenOptions: ImportOptions,
  context: ImportContext,
): Promise<FileImport> {
  const { collection, onWarning: warn, onSheets, onColumns, signal, takesSuggestions } = context;
  const options = parseImportOptions(givenOptions);
  const isHeader = headerRecogniser(options);
  const table = withOwnCells(await openTable(file, { options, isHeader, warn, onSheets, signal }));
  const pictures =
    options.imagesDir === undefined
      ? context.pictures
      : await openPictures(options.imagesDir, signal);
  const matchPictures = pictures && pictureMatcher(pictures);

  const { columns, rowCount } = await profileTable(table, warn, matchPictures);
  onColumns?.(describeColumns(columns));
  const mapContext = {
    options,
    collection,
    warn,
    takesSuggestions,
    hasPictures: pictures !== undefined,
  };
  const mapping = mapColumns(columns, mapContext);
  onColumns?.(describeColumns(columns, mapping));
  if (rowCount === 0) warn({ message: 'The file has a header, but no items below it.' });
  const plan = planRows(mapping, { ...mapContext, matchPictures });

  // Both passes, and any later call of `rows()`, meet the same faults. Each is told once.
  let rowsReported = 0;
  const ignore = (): void => undefined;

  async function* rows(): AsyncGenerator<ImportRow> {
    let rowsRead = 0;
    for await (const batch of table.batches(ignore)) {
      for (const row of batch) {
        signal?.throwIfAborted();
        rowsRead += 1;
        const report = rowsRead > rowsReported ? warn : ignore;
        rowsReported = Math.max(rowsReported, rowsRead);
        yield plan.readRow(row, report);
      }
    }
  }

  return {
    columns: describeColumns(columns, mapping),
    fields: suppliedFields(mapping.fieldOf.values(), plan.customFields),
    customFields: plan.customFields,
    currency: plan.currency,
    rowCount,
    rows,
  };
}
