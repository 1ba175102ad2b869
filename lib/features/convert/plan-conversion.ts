import { setImmediate } from 'node:timers/promises';
import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { OpenQuestion } from '#lib/features/import/import-question.ts';
import { cellText } from '#lib/features/import/read/table.ts';
import { addToProfile, emptyProfile } from '#lib/features/import/values/column-profile.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import type { CollectionDto } from '#lib/reads/collections/get-collection.ts';
import { groupByValue } from '#lib/writes/editing/value-groups.ts';
import { columnReader } from './column-reader.ts';
import { builtIn, type Converted, retyped } from './destinations.ts';
import type { Conversion } from './field-change.ts';
import { aboutField } from './field-question.ts';
import { cellWriter } from './value-cells.ts';

/** Other requests get a turn after this many values. */
const VALUES_PER_TURN = 2_000;

/** The items that have one value, the trash included. */
export interface WrittenValue {
  ids: number[];
  written: string;
}

/** What becomes of each of a field's values. The commonest come first. */
export interface ConversionPlan {
  fitting: (WrittenValue & Converted)[];
  unfit: WrittenValue[];
  /** They fit, but their items have another value in the built-in field. */
  clashing: WrittenValue[];
  /** Those of the field's new type. */
  choices: string[];
}

export function countValues(values: WrittenValue[]): number {
  return values.reduce((sum, { ids }) => sum + ids.length, 0);
}

/** Reads the field's distinct values as an import would. Throws an `OpenQuestion` if it would ask. */
export async function planConversion(
  em: EntityManager,
  { id, currency }: CollectionDto,
  field: CustomFieldDefinition,
  { type = field.type, moveTo, separator, decimal, ...answers }: Conversion,
): Promise<ConversionPlan> {
  const destination = moveTo ? await builtIn(em, id, moveTo) : retyped({ ...field, type });
  const groups = await groupByValue(em, sql`collection_id = ${id}`, field.key, destination.columns);
  const { compares, structure } = CUSTOM_TYPES[type];
  const cellOf = cellWriter(
    groups.map(({ value }) => value),
    moveTo === undefined && compares === 'number' && structure === 'scalar',
  );
  // A value has a group for each thing that its items hold in the destination, but is read only once.
  const byValue = Map.groupBy(groups, ({ value }) => JSON.stringify(value));
  const values = Array.from(byValue, ([json, holders]) => ({
    cell: cellOf(JSON.parse(json) as CustomValue),
    holders,
  }));

  const profile = emptyProfile();
  for (const [row, { cell }] of values.entries()) addToProfile(profile, cell, row);
  const into = destination.field(values.map(({ cell }) => cellText(cell)));
  const options = {
    dateOrder: answers.dateOrder,
    currency: answers.currency,
    topicSeparator: separator,
    listSeparator: separator,
    // A stored number has a point, so its `1.250` raises no question.
    decimal: CUSTOM_TYPES[field.type].compares === 'number' ? '.' : decimal,
  } as const;

  const choices = typeof into === 'string' ? [] : into.choices;
  const plan: ConversionPlan = { fitting: [], unfit: [], clashing: [], choices };
  try {
    const read = columnReader({ index: 0, header: field.label, profile }, into, {
      options,
      currency,
    });
    for (const [place, { cell, holders }] of values.entries()) {
      if (place % VALUES_PER_TURN === 0) await setImmediate();
      const written = cellText(cell);
      const draft = read(cell);
      const converted = draft && destination.take(draft);
      for (const { ids, columns } of holders) {
        const value = { ids, written };
        if (!converted) plan.unfit.push(value);
        else if (destination.wouldOverwrite(columns, converted.input)) plan.clashing.push(value);
        else plan.fitting.push({ ...value, ...converted });
      }
    }
  } catch (error) {
    throw error instanceof OpenQuestion ? aboutField(error, profile) : error;
  }
  return plan;
}
