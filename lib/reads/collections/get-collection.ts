import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { noSuchCollection, SLUG_PATTERN } from '#lib/basics/slug.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { customFieldsSql } from './custom-sql.ts';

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
