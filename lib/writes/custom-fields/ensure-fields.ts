import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { CustomField } from '#entities/custom-field.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import { named } from '#lib/basics/text/wording.ts';
import {
  type CustomFieldDefinition,
  type KnownField,
  toDefinition,
} from '#lib/fields/custom/custom-field-definition.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { changeRecord, noteCreated } from '#lib/writes/operations/change-record.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';

export interface FieldRow extends CustomFieldDefinition {
  id: number;
  isRemoved: boolean;
}

/** A collection's fields in order, with the removed ones, whose keys and values are still there. */
export async function storedFields(em: EntityManager, collectionId: number): Promise<FieldRow[]> {
  const fields = await em.find(
    CustomField,
    { collection: collectionId },
    {
      fields: ['key', 'label', 'type', 'choices', 'deletedAt'],
      orderBy: { position: 'asc', id: 'asc' },
    },
  );
  return fields.map((field) => ({
    ...toDefinition(field),
    id: field.id,
    isRemoved: field.deletedAt !== null,
  }));
}

/**
 * The fields, with their collection locked so that only one operation changes them at a time. The
 * ORM's `for update` would also hold up the adding of items.
 */
export async function lockFields({ em }: Operation, collectionId: number): Promise<FieldRow[]> {
  await runSql(em, sql`select from collection where id = ${collectionId} for no key update`);
  return storedFields(em, collectionId);
}

async function createField(
  operation: Operation,
  collection: number,
  { key, label, type, choices, isRemoved }: KnownField,
): Promise<void> {
  const last = await operation.em.findOne(
    CustomField,
    { collection },
    { fields: ['position'], orderBy: { position: 'desc' } },
  );
  const id = await operation.em.insert(CustomField, {
    collection,
    key,
    label,
    type,
    choices,
    position: last === null ? 0 : last.position + 1,
    deletedAt: isRemoved ? new Date() : null,
  });
  if (!isRemoved) noteCreated(operation, 'custom_field', id);
}

/** Creates the missing fields, brings back removed ones, and adds any new choices. */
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
