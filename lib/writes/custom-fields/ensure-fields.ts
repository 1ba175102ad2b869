import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import { named } from '#lib/basics/text/wording.ts';
import type {
  CustomFieldDefinition,
  KnownField,
} from '#lib/fields/custom/custom-field-definition.ts';
import { runSql, runSqlRow } from '#lib/storage/database/run-sql.ts';
import { changeRecord, noteCreated, now } from '#lib/writes/operations/change-record.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';

export interface StoredField extends CustomFieldDefinition {
  id: number;
  isRemoved: boolean;
}

/** A collection's fields in order, with the removed ones, whose keys and values are still there. */
export function storedFields(em: EntityManager, collectionId: number): Promise<StoredField[]> {
  return runSql(
    em,
    sql<StoredField>`
      select id, key, label, type, choices, deleted_at is not null as "isRemoved"
      from custom_field where collection_id = ${collectionId} order by position, id`,
  );
}

/** The fields, locked so that changes to them take turns. */
export async function lockFields({ em }: Operation, collectionId: number): Promise<StoredField[]> {
  await runSql(em, sql`select from collection where id = ${collectionId} for no key update`);
  return storedFields(em, collectionId);
}

async function createField(
  operation: Operation,
  collectionId: number,
  field: KnownField,
): Promise<void> {
  const { key, label, type, choices, isRemoved } = field;
  const { id } = await runSqlRow(
    operation.em,
    sql<{ id: number }>`
      insert into custom_field (collection_id, key, label, type, choices, deleted_at, position)
      select ${collectionId}, ${key}, ${label}, ${type}, ${JSON.stringify(choices)},
             ${isRemoved ? now() : null}, coalesce(max(position) + 1, 0)
      from custom_field where collection_id = ${collectionId}
      returning id`,
  );
  if (!isRemoved) noteCreated(operation, 'custom_field', id);
}

/** Adds the fields that the collection lacks or has removed, and the choices that they lack. */
export async function ensureCustomFields(
  operation: Operation,
  collectionId: number,
  fields: KnownField[],
): Promise<void> {
  const stored = await lockFields(operation, collectionId);
  const shownKeys = [...stored, ...fields]
    .filter(({ isRemoved }) => !isRemoved)
    .map(({ key }) => key);
  const count = new Set(shownKeys).size;
  if (count > LIMITS.customFields) {
    throw new Problem(
      'too-large',
      `The collection would have ${count} custom fields, and the limit is ${LIMITS.customFields}.`,
    );
  }

  for (const field of fields) {
    const existing = stored.find(({ key }) => key === field.key);
    if (existing === undefined) {
      await createField(operation, collectionId, field);
    } else if (existing.type !== field.type) {
      const types = `${existing.type}, and these values are of the type ${field.type}`;
      throw new Problem(
        'conflict',
        `The collection’s field ${named(existing.label)} is of the type ${types}.`,
      );
    } else if (!field.isRemoved) {
      const choices = distinctTerms([...existing.choices, ...field.choices]);
      await changeRecord(
        operation,
        { table: 'custom_field', id: existing.id },
        { choices, deleted_at: null },
      );
    }
  }
}
