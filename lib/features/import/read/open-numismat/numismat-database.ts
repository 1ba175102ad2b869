import { DatabaseSync, type SQLInputValue, type SQLOutputValue } from 'node:sqlite';
import { pathToFileURL } from 'node:url';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';

export type SqliteRow = Partial<Record<string, SQLOutputValue>>;

/** Runs a query on a table. There are no rows if the file lacks the table, as older ones may. */
export type Select = (table: string, query: string, ...values: SQLInputValue[]) => SqliteRow[];

/** Opens the file for this work alone, so that nothing is left to close when an import ends. */
export function withDatabase<Result>(file: string, work: (select: Select) => Result): Result {
  try {
    // Immutable, or SQLite would write its journal's files beside the user's.
    using database = new DatabaseSync(`${pathToFileURL(file).href}?immutable=1`, {
      readOnly: true,
    });
    database.exec('pragma trusted_schema = off');
    // A view or a virtual table could run a query of the file's own, which need never end.
    const tables = database
      .prepare(`select name from sqlite_schema where type = 'table' and rootpage > 0`)
      .all()
      .map(({ name }) => name);
    return work((table, query, ...values) => {
      if (!tables.includes(table)) return [];
      const statement = database.prepare(query);
      statement.setReadBigInts(true);
      return statement.all(...values);
    });
  } catch (cause) {
    if (cause instanceof Problem) throw cause;
    throw new Problem('invalid', `The database cannot be read: ${errorMessage(cause)}.`, { cause });
  }
}

/** A blob has no text. SQLite can hold a character that PostgreSQL cannot. */
export function textOf(value: SQLOutputValue | undefined): string {
  if (value === null || value === undefined || typeof value === 'object') return '';
  return String(value).replaceAll('\0', '\uFFFD');
}
