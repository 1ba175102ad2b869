import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { CustomField } from '#entities/custom-field.ts';
import { Operation as StoredOperation, type RecordChange } from '#entities/operation.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { named } from '#lib/basics/text/wording.ts';
import { toDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { CUSTOM_TYPES, plainText } from '#lib/fields/types/custom-types.ts';
import { fitsType } from '#lib/fields/types/fits-type.ts';
import { groupByValue, patchGroups } from '#lib/writes/editing/value-groups.ts';
import { changeRecord } from '#lib/writes/operations/change-record.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import type { UndoTarget } from './undo-target.ts';

export function isTypeChange({ table, after }: RecordChange): boolean {
  return table === 'custom_field' && 'type' in after;
}

export async function changedTypes(em: EntityManager, operationId: number): Promise<boolean> {
  const step = await em.findOne(StoredOperation, operationId, { fields: ['records'] });
  return step?.records.some(isTypeChange) ?? false;
}

/** Goes before the items' values, which are checked against the types that they go back into. */
export async function undoTypes(operation: Operation, target: UndoTarget): Promise<void> {
  for (const record of target.records.filter(isTypeChange)) {
    const { label, type } = await operation.em.findOneOrFail(CustomField, record.id, {
      fields: ['label', 'type'],
    });
    if (type !== record.after.type) {
      const change = `The field ${named(label)} has been given another type since`;
      throw new Problem('conflict', `${change}. Undo that step first.`);
    }
    // Choices that were added since go with the type, even if the step itself changed none.
    await changeRecord(operation, record, { choices: [], ...record.before });
  }
}

/**
 * A value that was entered after the type changed has nothing to go back to. If it does not fit the
 * restored type, it is written out as text. If that does not fit either, the undo is refused.
 */
export async function refitLaterValues(operation: Operation, target: UndoTarget): Promise<void> {
  const { em } = operation;
  for (const { id } of target.records.filter(isTypeChange)) {
    const { key, label, type } = toDefinition(
      await em.findOneOrFail(CustomField, id, { fields: ['key', 'label', 'type', 'choices'] }),
    );
    const groups = await groupByValue(em, sql`collection_id = ${target.collectionId}`, key);
    const misfits = groups.filter(({ value }) => !fitsType(value, type));
    const patches = misfits.map(({ ids, value }) => {
      const text = plainText(value);
      if (fitsType(text, type)) return { ids, columns: { custom: { [key]: text } } };
      throw new Problem(
        'conflict',
        `${named(text)} has been entered in ${named(label)} since, and does not fit a ` +
          `${CUSTOM_TYPES[type].noun} field. Undo that first, or change the field’s type again.`,
      );
    });
    await patchGroups(operation, patches);
  }
}
