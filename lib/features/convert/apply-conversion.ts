import { sql } from 'kysely';
import { counted, named } from '#lib/basics/text/wording.ts';
import { type MoveTarget, targetField } from '#lib/fields/item/move-targets.ts';
import { CUSTOM_TYPES, type CustomFieldType } from '#lib/fields/types/custom-types.ts';
import type { Fields } from '#lib/writes/custom-fields/edit-fields.ts';
import type { FieldRow } from '#lib/writes/custom-fields/ensure-fields.ts';
import { patchFrom, toColumns } from '#lib/writes/editing/item-columns.ts';
import { GROUP_COLUMNS, patchGroups } from '#lib/writes/editing/value-groups.ts';
import { changeRecord, now } from '#lib/writes/operations/change-record.ts';
import { rewrittenTopics } from '#lib/writes/terms/rewrite-topics.ts';
import { ensureAsWrittenField } from './as-written-field.ts';
import { type ConversionPlan, countValues } from './plan-conversion.ts';

export interface Applied {
  summary: string;
  /** The key of the custom field that has the values that were kept as written, if any were. */
  keptIn: string | null;
}

/** Values that do not fit go to a text field beside it, so the field holds only its own type. */
export async function changeType(
  fields: Fields,
  { id, key, label }: FieldRow,
  type: CustomFieldType,
  { fitting, unfit, choices }: ConversionPlan,
): Promise<Applied> {
  const unfitIds = unfit.flatMap(({ ids }) => ids);
  const keeper = unfit.length > 0 ? await ensureAsWrittenField(fields, label, unfitIds) : null;
  const kept = keeper
    ? unfit.map(({ ids, written }) => ({
        ids,
        columns: { custom: { [key]: null, [keeper.key]: written } },
      }))
    : [];
  await changeRecord(fields.operation, { table: 'custom_field', id }, { type, choices });
  await patchGroups(fields.operation, [
    ...fitting.map(({ ids, input }) => ({ ids, columns: input })),
    ...kept,
  ]);

  const change = `Made ${named(label)} a ${CUSTOM_TYPES[type].noun} field`;
  const rest =
    keeper && `, and kept ${counted(unfitIds.length, 'value')} in ${named(keeper.label)}`;
  return { summary: change + (rest ?? ''), keptIn: keeper?.key ?? null };
}

const ADDED_TOPICS = sql`array(select jsonb_array_elements_text(${GROUP_COLUMNS} -> 'topic_ids'))`;

const ADDING_TOPICS = sql`${patchFrom(GROUP_COLUMNS)} ||
  jsonb_build_object('topic_ids', ${rewrittenTopics(new Map(), ADDED_TOPICS)})`;

/** Values that cannot move stay in the field, which is removed only if none does. */
export async function moveInto(
  { operation, collectionId }: Fields,
  { id, key, label }: FieldRow,
  target: MoveTarget,
  { fitting, unfit, clashing }: ConversionPlan,
): Promise<Applied> {
  const inputs = fitting.map(({ input }) => ({ ...input, custom: { [key]: null } }));
  const columns = await toColumns(operation.em, collectionId, inputs);
  const groups = fitting.map(({ ids }, place) => ({ ids, columns: columns[place] ?? {} }));
  await patchGroups(operation, groups, target === 'topics' ? ADDING_TOPICS : undefined);

  const place = targetField(target).label;
  const left = countValues([...unfit, ...clashing]);
  if (left > 0) {
    const moved = `Moved ${counted(countValues(fitting), 'value')} of ${named(label)} into ${place}`;
    return { summary: `${moved}, and kept ${counted(left, 'value')} in the field`, keptIn: key };
  }
  await changeRecord(operation, { table: 'custom_field', id }, { deleted_at: now() });
  return { summary: `Moved the field ${named(label)} into ${place}`, keptIn: null };
}
