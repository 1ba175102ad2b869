import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';
import { type ImportOptions, parseImportOptions } from './import-options.ts';
import type { ImportSource, ImportWarning } from './import-source.ts';
import { type ImportField, type SuppliedField, suppliedFields } from './map/import-field.ts';
import { mapColumns } from './map/map-columns.ts';
import { headerRecogniser } from './map/match-header.ts';
import { pictureMatcher } from './map/match-picture.ts';
import { openTable } from './read/open-table.ts';
import { openPictures } from './read/picture-source.ts';
import { type FileImportRow, planRows } from './validate/plan-rows.ts';
import { profileTable } from './values/profile-table.ts';

export type { FileImportRow };

export interface ImportContext {
  /** The collection that the items go to, if it exists already. */
  collection?: { currency: string; customFields: CustomFieldDefinition[] };
  onWarning: (warning: ImportWarning) => void;
  signal?: AbortSignal;
}

export interface ImportColumn {
  /** Unique in the file: a repeated header is numbered, and a missing one is `Column 3`. */
  header: string;
  /** Null if the column is left out. */
  field: ImportField | null;
  samples: string[];
}

export interface FileImport extends ImportSource {
  columns: ImportColumn[];
  /** What the file has a say in. An update leaves every other field as it is. */
  fields: SuppliedField[];
  rows: () => AsyncIterable<FileImportRow>;
}

/**
 * Reads the file once to learn how each column is written, and throws a Problem if that leaves a
 * question open. `rows()` then reads it again as items.
 */
export async function openImport(
  file: string,
  givenOptions: ImportOptions,
  { collection, onWarning: warn, signal }: ImportContext,
): Promise<FileImport> {
  const options = parseImportOptions(givenOptions);
  const isHeader = headerRecogniser(options);
  const table = await openTable(file, { options, isHeader, warn, signal });
  const matchPictures =
    options.imagesDir === undefined
      ? undefined
      : pictureMatcher(await openPictures(options.imagesDir, signal));

  const { columns, rowCount } = await profileTable(table, warn, matchPictures);
  const mapping = mapColumns(columns, { options, collection, warn });
  const plan = planRows(mapping, { options, collection, warn, matchPictures });

  // Both passes, and any later call of `rows()`, meet the same faults. Each is told once.
  let rowsReported = 0;
  const ignore = (): void => undefined;

  async function* rows(): AsyncGenerator<FileImportRow> {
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
    columns: columns.map((column) => ({
      header: column.header,
      field: mapping.fieldOf.get(column) ?? null,
      samples: column.profile.samples,
    })),
    fields: suppliedFields(mapping.fieldOf.values(), plan.customFields),
    customFields: plan.customFields,
    currency: plan.currency,
    rowCount,
    rows,
  };
}
