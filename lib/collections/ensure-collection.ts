import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { LIMITS } from '#lib/config/limits.ts';
import { runSql, runSqlRow } from '#lib/db/run-sql.ts';
import { Problem, quoted } from '#lib/errors/problem.ts';
import type { CustomFieldDefinition } from './custom-field-definition.ts';

export interface NewCollection {
  slug: string;
  name: string;
  currency: string;
}

/**
 * The collection with this slug, created if there is none. It stays locked against other
 * imports until the transaction ends, while reads and single edits go on.
 */
export async function ensureCollection(
  em: EntityManager,
  { slug, name, currency }: NewCollection,
): Promise<{ id: number; created: boolean }> {
  const inserted = await runSql(
    em,
    sql`insert into collection (slug, name, currency) values (${slug}, ${name}, ${currency})
        on conflict do nothing returning id`,
  );
  const { id, trashed } = await runSqlRow(
    em,
    sql<{ id: number; trashed: boolean }>`
      select id, deleted_at is not null as trashed from collection where slug = ${slug}
      for no key update`,
  );
  if (trashed) throw new Problem('conflict', `The collection ${quoted(slug)} is in the trash.`);
  return { id, created: inserted.length > 0 };
}

/** Adds the fields that the collection lacks, and the choices that its fields lack. */
export async function ensureCustomFields(
  em: EntityManager,
  collectionId: number,
  fields: CustomFieldDefinition[],
): Promise<void> {
  const inCollection = sql`custom_field where collection_id = ${collectionId}`;
  for (const { key, label, type, choices } of fields) {
    await runSql(
      em,
      sql`insert into custom_field as field (collection_id, key, label, type, choices, position)
          select ${collectionId}, ${key}, ${label}, ${type}, ${JSON.stringify(choices)},
                 coalesce(max(position) + 1, 0)
          from ${inCollection}
          on conflict (collection_id, key) do update
          set deleted_at = null,
              choices = field.choices ||
                (excluded.choices - array(select jsonb_array_elements_text(field.choices)))`,
    );
  }
  const { count } = await runSqlRow(
    em,
    sql<{ count: number }>`select count(*)::int from ${inCollection} and deleted_at is null`,
  );
  if (count > LIMITS.customFields) {
    throw new Problem(
      'too-large',
      `The collection would have ${count} custom fields, and the limit is ${LIMITS.customFields}.`,
    );
  }
}
