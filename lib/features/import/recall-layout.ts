import type { LastImport } from '#entities/collection.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { ImportOptions } from './import-options.ts';
import { openTable } from './read/open-table.ts';
import type { ReadContext } from './read/table.ts';
import { hasSameColumns, rememberedLayout } from './remembered-options.ts';
import { profileTable } from './values/profile-table.ts';

const ignore = (): void => undefined;

/** Adds the sheet, encoding or header row of the last import, if that gives the file its columns. */
export async function recallLayout(
  file: string,
  last: LastImport,
  context: ReadContext,
): Promise<ImportOptions> {
  const remembered = rememberedLayout(last);
  // The command line notes that a file has a header and may have a footer, which is what is assumed.
  if (Object.values(remembered).every((value) => value === true)) return context.options;
  const options = { ...remembered, ...context.options };
  try {
    const table = await openTable(file, { ...context, options, warn: ignore });
    const { columns } = await profileTable(table, ignore);
    return hasSameColumns(
      last,
      columns.map(({ header }) => header),
    )
      ? options
      : context.options;
  } catch (error) {
    if (error instanceof Problem) return context.options;
    throw error;
  }
}
