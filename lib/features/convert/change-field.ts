import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { type CollectionDto, getCollection } from '#lib/reads/collections/get-collection.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { refreshStatistics } from '#lib/storage/database/refresh-statistics.ts';
import { enlargePendingList } from '#lib/storage/search-index/pending-list.ts';
import { fieldOf, type Fields, setLabelAndChoices } from '#lib/writes/custom-fields/edit-fields.ts';
import { type FieldRow, lockFields } from '#lib/writes/custom-fields/ensure-fields.ts';
import { type Done, operate } from '#lib/writes/operations/operate.ts';
import { changeType, moveInto } from './apply-conversion.ts';
import { type FieldChange, fieldChangeSchema } from './field-change.ts';
import { countValues, planConversion } from './plan-conversion.ts';

/** From this many values on, the query planner's statistics are worth refreshing. */
const LARGE_CONVERSION = 1_000;

/** The field as it is now, and what became of its values. */
export interface ChangedField extends CustomFieldDefinition {
  /** All of its values have moved into a built-in field. */
  removed: boolean;
  converted: number;
  kept: number;
  keptIn: string | null;
}

type Result = Pick<ChangedField, 'converted' | 'kept' | 'keptIn'> & { summary: string };

async function apply(
  fields: Fields,
  collection: CollectionDto,
  stored: FieldRow,
  change: FieldChange,
): Promise<Result> {
  const { label = stored.label, choices = stored.choices, type = stored.type, moveTo } = change;
  const isConverted = moveTo !== undefined || type !== stored.type;
  if (change.choices?.length && (isConverted || !CUSTOM_TYPES[type].hasChoices)) {
    throw new Problem('invalid', 'choices are only for a field that is a choice field already.');
  }
  const isEdited = (change.label ?? change.choices) !== undefined;
  const summary = isEdited
    ? await setLabelAndChoices(fields, stored, { label, choices })
    : 'Nothing was changed';
  if (!isConverted) return { summary, converted: 0, kept: 0, keptIn: null };

  // The values are read under the old label, as in the preview, since it may name their currency.
  const plan = await planConversion(fields.operation.em, collection, stored, change);
  await enlargePendingList(fields.operation.em);
  const field = { ...stored, label };
  return {
    ...(await (moveTo
      ? moveInto(fields, field, moveTo, plan)
      : changeType(fields, field, type, plan))),
    converted: countValues(plan.fitting),
    kept: countValues([...plan.unfit, ...plan.clashing]),
  };
}

/** Renames a field, gives it another type or moves it into a built-in one, as one step. */
export async function changeField(
  context: RequestContext,
  slug: string,
  key: string,
  given: unknown,
): Promise<Done & { field: ChangedField }> {
  const change = checkInput(fieldChangeSchema, given);
  const done = await operate(
    context,
    async (operation) => {
      const collection = await getCollection(operation.em, slug);
      const collectionId = collection.id;
      const fields = { operation, collectionId, stored: await lockFields(operation, collectionId) };
      const before = fieldOf(fields, key);
      const { summary, ...counts } = await apply(fields, collection, before, change);

      const { customFields } = await getCollection(operation.em, slug);
      const after = customFields.find((each) => each.key === key);
      const { label, type, choices } = after ?? before;
      const field = { key, label, type, choices, removed: after === undefined, ...counts };
      return { collectionId, summary, field };
    },
    { isBulk: true, isExclusive: (change.type ?? change.moveTo) !== undefined },
  );
  if (done.field.converted >= LARGE_CONVERSION) await refreshStatistics(context.em);
  return done;
}
