import type { LastImport } from '#entities/collection.ts';
import { describeColumns, type ImportColumn } from './describe-columns.ts';
import { type SuppliedField, suppliedFields } from './import-field.ts';
import { type ImportOptions, parseImportOptions } from './import-options.ts';
import type { ImportDestination, ImportRow, ImportSource, ImportWarning } from './import-source.ts';
import { mapColumns } from './map/map-columns.ts';
import { headerRecogniser } from './map/match-header.ts';
import { openTable } from './read/open-table.ts';
import { withOwnCells } from './read/own-cells.ts';
import { mergePictures, openPictures, type PictureSource } from './read/picture-source.ts';
import { recallLayout } from './recall-layout.ts';
import { hasSameColumns, optionsToRemember, withRemembered } from './remembered-options.ts';
import { planRows } from './validate/plan-rows.ts';
import { pictureMatcher } from './values/match-picture.ts';
import { profileTable } from './values/profile-table.ts';

export interface ImportContext {
  /** The collection that the items go to, if it exists already. */
  collection?: Pick<ImportDestination, 'currency' | 'customFields'>;
  /** Its choices apply where the options leave a question open, if the file has the same columns. */
  lastImport?: LastImport;
  onWarning: (warning: ImportWarning) => void;
  /** Whether a column is given the field or the type that is suggested for it, as in the wizard. */
  takesSuggestions?: boolean;
  /** Whether the rows update items by a key. */
  isUpdate?: boolean;
  /** Takes the place of the option `imagesDir`. */
  pictures?: PictureSource;
  /** These two callbacks run as early as possible, before any `OpenQuestion` is thrown. */
  onSheets?: (names: string[]) => void;
  onColumns?: (columns: ImportColumn[]) => void;
  signal?: AbortSignal;
}

export interface FileImport extends ImportSource {
  columns: ImportColumn[];
  /** The fields that the file has columns for. An update leaves the others as they are. */
  fields: SuppliedField[];
  /** It is read with the choices of the last import. */
  isRecalled: boolean;
  rows: () => AsyncIterable<ImportRow>;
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
  const { collection, lastImport, onWarning: warn, onSheets, onColumns, signal } = context;
  const chosen = parseImportOptions(givenOptions);
  const isHeader = headerRecogniser(chosen, lastImport?.headers);
  const reading = { options: chosen, isHeader, warn, onSheets, signal };
  const layout = lastImport ? await recallLayout(file, lastImport, reading) : chosen;
  const table = withOwnCells(await openTable(file, { ...reading, options: layout }));
  const given =
    chosen.imagesDir === undefined
      ? context.pictures
      : await openPictures(chosen.imagesDir, signal);
  const pictures = mergePictures([table.pictures, given]);
  const matchPictures = pictures && pictureMatcher(pictures);

  const { columns, rowCount } = await profileTable(table, warn, matchPictures);
  onColumns?.(describeColumns(columns));
  const headers = columns.map(({ header }) => header);
  const isRecalled = lastImport !== undefined && hasSameColumns(lastImport, headers);
  const customFields = collection?.customFields ?? [];
  const options = isRecalled
    ? withRemembered(chosen, lastImport, { headers, customFields })
    : chosen;
  const mapContext = {
    options,
    collection,
    warn,
    takesSuggestions: context.takesSuggestions,
    isUpdate: context.isUpdate,
    hasPictures: pictures !== undefined,
  };
  const mapping = mapColumns(columns, rowCount, mapContext);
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
    isRecalled,
    // An export needs no choices, and must not displace those for the other program's files.
    choices: mapping.isExport
      ? undefined
      : { headers, options: optionsToRemember(options, mapping) },
    rowCount,
    rows,
  };
}
