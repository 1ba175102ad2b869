import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { searchWords } from '#lib/basics/text/words.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { allOf, runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';

export const MOST_SUGGESTIONS = 8;

/** Whether each word of the search starts a word of `term`. */
export function termMatches(search: string): Sql {
  return allOf(searchWords(search).map((word) => sql`strpos(term.words, ${` ${word}`}) > 0`));
}

/** The countries or topics in use that match what has been typed, shortest first. */
export async function suggestTerms(
  em: EntityManager,
  slug: string,
  { kind, search }: { kind: TermKind; search: string },
): Promise<string[]> {
  const { id } = await getCollection(em, slug);
  const hasTerm = kind === 'country' ? sql`country_id = term.id` : sql`topic_ids @> array[term.id]`;
  // The terms are sorted first, so that the check for items stops once the list is full. Each
  // `offset 0` keeps the planner from merging its subquery into the outer query.
  const rows = await runSql(
    em,
    sql<{ name: string }>`
      select name from (
        select id, name from ${sql.table(kind)} as term
        where collection_id = ${id} and ${termMatches(search)}
        order by length(name), id offset 0
      ) as term
      where exists (select from item where ${hasTerm} and deleted_at is null offset 0)
      limit ${MOST_SUGGESTIONS}`,
  );
  return rows.map(({ name }) => name);
}
