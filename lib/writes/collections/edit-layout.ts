import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { entriesOf, mapValues } from '#lib/basics/records.ts';
import { findCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { CollectionDto } from '#lib/reads/collections/get-collection.ts';
import { type Layout, LAYOUT_PARTS, layoutTexts } from '#lib/reads/layouts/layout.ts';
import { kysely } from '#lib/storage/database/kysely.ts';

const names = z.union([z.array(z.string()), z.string()], {
  error: 'must be a list of field names',
});

/** A part that is left out stays. Null makes it, or the whole layout, automatic again. */
export const layoutChangeSchema = z
  .strictObject(mapValues(LAYOUT_PARTS, () => names.nullable().optional()))
  .nullable();

export type LayoutChange = z.output<typeof layoutChangeSchema>;

const partsSchema = z.object({ layout: z.object(LAYOUT_PARTS).partial() });

function requireFields(layout: Partial<Layout>, { customFields }: CollectionDto): void {
  const { columns = [], facets = [], sort = [] } = layout;
  const unknown = [...columns.map(({ name }) => name), ...facets, ...sort.map(({ field }) => field)]
    .filter(isCustomPath)
    .find((path) => findCustomField(customFields, path) === undefined);
  if (unknown === undefined) return;
  throw new Problem('invalid', `The layout names ${quoted(unknown)}, and there is no such field.`);
}

/** A layout holds no record and changes at every tick of a box, so it is kept out of the history. */
export async function changeLayout(
  em: EntityManager,
  collection: CollectionDto,
  change: LayoutChange,
): Promise<void> {
  const parts = entriesOf(change ?? mapValues(LAYOUT_PARTS, () => null));
  const texts = parts.flatMap(([part, given]) =>
    given === null ? [] : [[part, given?.toString()]],
  );
  const { layout } = checkInput(partsSchema, { layout: Object.fromEntries(texts) as unknown });
  requireFields(layout, collection);
  // Merged in one statement, so that two people can change different parts at once.
  const dropped = parts.flatMap(([part, given]) => (given === null ? part : []));
  await kysely(em)
    .updateTable('collection')
    .set({
      layout: sql`layout - ${dropped}::text[] || ${JSON.stringify(layoutTexts(layout))}::jsonb`,
    })
    .where('id', '=', collection.id)
    .execute();
}
