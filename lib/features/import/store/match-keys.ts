import { sql } from 'kysely';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import { getScalarField, valueOf } from '#lib/fields/item/find-field.ts';
import { plainText } from '#lib/fields/types/custom-types.ts';
import { tidyScalarSql } from '#lib/storage/columns/tidy-sql.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import type { ImportSource, ImportWarning } from '../import-source.ts';
import type { ReadItem } from './store-pictures.ts';

/** Gives the id of the stored item that each row matches, or undefined for a new one. */
export type KeyMatcher = (batch: ReadItem[]) => Promise<(number | undefined)[]>;

interface KeyField {
  stored: Sql;
  of: (item: ReadItem) => string | number | null | undefined;
}

/** As `tidyScalarSql` spells it. */
function keyText(value: CustomValue | null): string | undefined {
  if (value === null) return undefined;
  return typeof value === 'object' ? plainText(value) : String(value).trim();
}

function keyField(key: string, { fields = [], customFields }: ImportSource): KeyField {
  if (key === 'id') return { stored: sql`item.id::text`, of: ({ id }) => id };
  if (key !== 'reference' && key !== 'name' && !isCustomPath(key)) {
    throw new Problem(
      'malformed',
      `--key takes reference, id, name or custom.KEY, not ${quoted(key)}.`,
    );
  }
  if (!fields.includes(key)) {
    throw new Problem(
      'invalid',
      `No column of the file is read as ${key}. Name it with --map ${key}=COLUMN.`,
    );
  }
  return {
    stored: tidyScalarSql(getScalarField(key, customFields)),
    of: ({ draft }) => keyText(valueOf(draft, key) as CustomValue | null),
  };
}

function repeated(value: string, firstRow: number, row: number): Problem {
  return new Problem(
    'invalid',
    `The key ${quoted(value)} is in both row ${firstRow} and row ${row}.`,
  );
}

/** Keeps the keys in a temporary table, so that memory stays flat however many there are. */
export async function keyMatcher(
  { em }: Operation,
  { collectionId, key, source }: { collectionId: number; key: string; source: ImportSource },
  onWarning: (warning: ImportWarning) => void,
): Promise<KeyMatcher> {
  const { stored, of } = keyField(key, source);
  await runSql(
    em,
    sql`create temporary table import_key (digest text, id int, file_row int) on commit drop`,
  );
  await runSql(
    em,
    sql`insert into import_key select md5(${stored}), id from item
        where collection_id = ${collectionId} and deleted_at is null and ${stored} is not null`,
  );
  await runSql(em, sql`create index on import_key (digest)`);

  return async (batch) => {
    const rowsByKey = new Map<string, number>();
    const values = batch.map((item) => {
      const value = of(item)?.toString();
      const earlier = value === undefined ? undefined : rowsByKey.get(value);
      if (value !== undefined && earlier !== undefined) throw repeated(value, earlier, item.row);
      if (value !== undefined) rowsByKey.set(value, item.row);
      else if (key !== 'id')
        onWarning({ row: item.row, message: `It has no ${key}, so it is added.` });
      return value;
    });

    const known = await runSql(
      em,
      sql<{ value: string; row: number; id: number | null; earlier: number | null }>`
        with given as (
          select * from unnest(${[...rowsByKey.keys()]}::text[], ${[...rowsByKey.values()]}::int[]) as given (value, row)
        ), seen as (insert into import_key select md5(value), null, given.row from given)
        select value, given.row, id, file_row as earlier from given,
          lateral (select * from import_key where digest = md5(value) limit 3) as known`,
    );
    const ids = new Map<string | undefined, number>();
    for (const { value, row, id, earlier } of known) {
      if (id === null) throw repeated(value, earlier ?? row, row);
      if (ids.has(value)) {
        throw new Problem(
          'invalid',
          `Row ${row}: several items of the collection have the key ${quoted(value)}.`,
        );
      }
      ids.set(value, id);
    }
    return values.map((value) => ids.get(value));
  };
}
