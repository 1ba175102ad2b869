import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { isSlug, noSuchCollection } from '#lib/basics/slug.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customFieldsSql } from '#lib/reads/collections/custom-sql.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { termKey } from '#lib/storage/terms/term-key.ts';
import { type FilterName, type ItemFilter, TERM_FILTERS } from './item-filter.ts';
import { isRareSql } from './search-sql.ts';

/** What is looked up in a collection before its items are filtered. */
export interface FilterScope {
  collectionId: number;
  /** For each filter that names any countries or topics. */
  termIds: Partial<Record<FilterName, number[]>>;
  isSearchRare: boolean;
  customFields: CustomFieldDefinition[];
}

/** A name that the collection does not have becomes the id 0, which no item has. */
function termIds(kind: TermKind, names: string[]): Sql {
  return sql`array(
    select coalesce(term.id, 0)
    from unnest(${names.map(termKey)}::text[]) as wanted (key)
    left join ${sql.table(kind)} as term
      on term.collection_id = collection.id and term.key = wanted.key
  )`;
}

/** Looks the ids up first: the planner can use its statistics only on a value that is in the query. */
export async function findScope(
  em: EntityManager,
  slug: string,
  filter: ItemFilter,
): Promise<FilterScope> {
  if (!isSlug(slug)) throw noSuchCollection(slug);
  const lookups = TERM_FILTERS.filter(({ name }) => filter[name].length > 0).map(
    ({ name, kind }) => sql`${sql.lit(name)}, ${termIds(kind, filter[name])}`,
  );
  const [scope] = await runSql(
    em,
    sql<FilterScope>`
      select id as "collectionId",
             json_build_object(${sql.join(lookups)}) as "termIds",
             ${isRareSql(filter.q, sql`collection.id`)} as "isSearchRare",
             ${customFieldsSql(sql`collection.id`)} as "customFields"
      from collection
      where slug = ${slug} and deleted_at is null`,
  );
  if (scope === undefined) throw noSuchCollection(slug);
  return scope;
}
