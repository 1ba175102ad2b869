import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { countryCode } from '#lib/basics/countries/country-code.ts';
import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import { searchWords } from '#lib/basics/text/words.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { termKey } from './term-key.ts';

/** These are also the names of their tables. */
export const TERM_KINDS = ['country', 'topic'] as const;

export type TermKind = (typeof TERM_KINDS)[number];

/** The stored columns of a term, all of which are derived from its name. */
export function termColumns(kind: TermKind, name: string): Record<string, string | null> {
  const words = searchWords(name).map((word) => ` ${word}`);
  const columns = { name, key: termKey(name), words: words.join('') };
  return kind === 'country' ? { ...columns, code: countryCode(name) } : columns;
}

/** An import asks for thousands of terms at once, so this makes no entities. */
export function termsByKey(
  em: EntityManager,
  kind: TermKind,
  collectionId: number,
  keys: string[],
): Promise<{ id: number; key: string }[]> {
  return kysely(em)
    .selectFrom(kind)
    .select(['id', 'key'])
    .where('collection_id', '=', collectionId)
    .where('key', '=', (eb) => eb.fn.any(eb.val(keys)))
    .execute();
}

/** Gives the id for each of the names, creating the terms that the collection does not have yet. */
export async function ensureTerms(
  em: EntityManager,
  kind: TermKind,
  collectionId: number,
  names: Iterable<string>,
): Promise<Map<string, number>> {
  const keysByName = new Map(Array.from(new Set(names), (name) => [name, termKey(name)]));
  const table = sql.table(kind);
  const ids = new Map<string, number>();

  async function findStored(keys: string[]): Promise<void> {
    for (const { id, key } of await termsByKey(em, kind, collectionId, keys)) ids.set(key, id);
  }

  if (keysByName.size > 0) await findStored([...keysByName.values()]);
  const missing = [...keysByName].filter(([, key]) => !ids.has(key));
  const rows = distinctTerms(missing.map(([name]) => name)).map((name) => termColumns(kind, name));
  if (rows[0] !== undefined) {
    const columns = sql.join(Object.keys(rows[0]).map((column) => sql.ref(column)));
    // In key order, so that two writers of the same new terms cannot deadlock.
    await runSql(
      em,
      sql`insert into ${table} (collection_id, ${columns})
          select ${collectionId}, ${columns}
          from json_populate_recordset(null::${table}, ${JSON.stringify(rows)})
          order by key
          on conflict do nothing`,
    );
    await findStored(missing.map(([, key]) => key));
  }
  return new Map(
    Array.from(keysByName, ([name, key]) => {
      const id = ids.get(key);
      if (id === undefined) throw new Error(`The ${kind} ${name} was not stored.`);
      return [name, id];
    }),
  );
}
