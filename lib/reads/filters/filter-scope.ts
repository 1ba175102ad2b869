import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { noSuchCollection, SLUG_PATTERN } from '#lib/basics/slug.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customFieldsSql } from '#lib/reads/collections/custom-sql.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { termKey } from '#lib/storage/terms/term-key.ts';
import type { ItemFilter } from './item-filter.ts';
import { isRareSql } from './search-sql.ts';

/** What a filter's names stand for in one collection. */
export interface FilterScope {
  collectionId: number;
  countryIds: number[];
  topicIds: number[];
  withTopicIds: number[];
  isSearchRare: boolean;
  customFields: CustomFieldDefinition[];
}

/** A name that the collection does not have becomes the id 0, which no item has. */
function termIds(kind: TermKind, names: string[]): Sql {
  if (names.length === 0) return sql`'{}'::int[]`;
  return sql`array(
    select coalesce(term.id, 0)
    from unnest(${names.map(termKey)}::text[]) as wanted (key)
    left join ${sql.table(kind)} as term
      on term.collection_id = collection.id and term.key = wanted.key
  )`;
}

/** Looks the ids up beforehand, since the planner only knows how rare a value is if it sees it. */
export async function findScope(
  em: EntityManager,
  slug: string,
  filter: ItemFilter,
): Promise<FilterScope> {
  if (!SLUG_PATTERN.test(slug)) throw noSuchCollection(slug);
  const [scope] = await runSql(
    em,
    sql<FilterScope>`
      select id as "collectionId",
             ${termIds('country', filter.country)} as "countryIds",
             ${termIds('topic', filter.topic)} as "topicIds",
             ${termIds('topic', filter.withTopic)} as "withTopicIds",
             ${isRareSql(filter.q, sql`collection.id`)} as "isSearchRare",
             ${customFieldsSql(sql`collection.id`)} as "customFields"
      from collection
      where slug = ${slug} and deleted_at is null`,
  );
  if (scope === undefined) throw noSuchCollection(slug);
  return scope;
}
