import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { KnownField } from '#lib/fields/custom/custom-field-definition.ts';
import { keyAmong, rivalOf } from '#lib/fields/custom/define-field.ts';
import { anyId, kysely } from '#lib/storage/database/kysely.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import {
  ensureCustomFields,
  lockFields,
  storedFields,
} from '#lib/writes/custom-fields/ensure-fields.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';

/** Where a field's values go in the target, and how the target spells its choices. */
interface Counterpart {
  key: string;
  spellings: Record<string, string>;
}

function spellings(choices: string[], theirs: string[] = []): Counterpart['spellings'] {
  const byFold = new Map(theirs.map((choice) => [foldTerm(choice), choice]));
  return Object.fromEntries(
    choices.map((choice) => [choice, byFold.get(foldTerm(choice)) ?? choice]),
  );
}

/**
 * Gives the target the fields that the items use, and returns SQL for the custom values of `item`
 * under the target's keys. Fields are matched by label and type, since "Paid (€)" and "Paid ($)"
 * can have the same key.
 */
export async function movedCustomValues(
  operation: Operation,
  ids: number[],
  fromId: number,
  toId: number,
): Promise<Sql> {
  const used = await kysely(operation.em)
    .selectFrom('item')
    .select(sql<string>`jsonb_object_keys(custom)`.as('key'))
    .distinct()
    .where('id', '=', anyId(ids))
    .execute();
  const there = await lockFields(operation, toId);
  const wanted: KnownField[] = [];
  const counterparts = new Map<string, Counterpart>();

  const here = await storedFields(operation.em, fromId);
  // Removed fields go last, so that they cannot take the key of a visible field with the same
  // label.
  for (const field of here.toSorted((a, b) => Number(a.isRemoved) - Number(b.isRemoved))) {
    if (!used.some(({ key }) => key === field.key)) continue;
    const rival = field.isRemoved ? undefined : rivalOf(field, there);
    if (rival !== undefined) {
      const types = `of the type ${rival.type} there, and ${field.type} here`;
      throw new Problem(
        'conflict',
        `The field ${named(rival.label)} is ${types}. Rename one of them.`,
      );
    }
    // No two fields may land on one key, or one's values would overwrite the other's.
    const claimed = wanted.map((each) => ({ ...each, label: '' }));
    const key = keyAmong(field, [
      ...there.filter((each) => !claimed.some((taken) => taken.key === each.key)),
      ...claimed,
    ]);
    wanted.push({ ...field, key });
    counterparts.set(field.key, {
      key,
      spellings: spellings(field.choices, there.find((each) => each.key === key)?.choices),
    });
  }
  await ensureCustomFields(operation, toId, wanted);

  return sql`(
    select coalesce(jsonb_object_agg(
      coalesce(counterpart ->> 'key', key),
      coalesce(counterpart -> 'spellings' -> (value #>> '{}'), value)
    ), '{}')
    from jsonb_each(item.custom),
      lateral (select ${JSON.stringify(Object.fromEntries(counterparts))}::jsonb -> key as counterpart) as field
  )`;
}
