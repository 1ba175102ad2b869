import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { customFieldsSql } from '#lib/custom/custom-sql.ts';
import { runSql } from '#lib/db/run-sql.ts';
import type { CustomFieldDefinition } from './custom-field-definition.ts';
import { noSuchCollection, SLUG_PATTERN } from './slug.ts';

export interface CollectionDto {
  id: number;
  slug: string;
  name: string;
  currency: string;
  customFields: CustomFieldDefinition[];
}

export async function findCollection(
  em: EntityManager,
  slug: string,
): Promise<CollectionDto | undefined> {
  if (!SLUG_PATTERN.test(slug)) return undefined;
  const [collection] = await runSql(
    em,
    sql<CollectionDto>`
      select id, slug, name, currency, ${customFieldsSql(sql`collection.id`)} as "customFields"
      from collection where slug = ${slug} and deleted_at is null`,
  );
  return collection;
}

export async function getCollection(em: EntityManager, slug: string): Promise<CollectionDto> {
  const collection = await findCollection(em, slug);
  if (collection === undefined) throw noSuchCollection(slug);
  return collection;
}
