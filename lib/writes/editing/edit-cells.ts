import { isDeepStrictEqual } from 'node:util';
import { sql } from 'kysely';
import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatCount, LIMITS } from '#lib/basics/limits.ts';
import { counted, named } from '#lib/basics/text/wording.ts';
import { checkValuesOf } from '#lib/fields/item/check-values.ts';
import { fieldLabel, type ItemValues, valueOf } from '#lib/fields/item/find-field.ts';
import { DRAFT_FIELDS, itemDraft, itemDraftSchema } from '#lib/fields/item/item-draft.ts';
import { idSchema } from '#lib/fields/item/item-id.ts';
import { type ItemInput, itemInputSchema } from '#lib/fields/item/item-input.ts';
import { editedNames } from '#lib/fields/item/item-values.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { type CollectionDto, getCollection } from '#lib/reads/collections/get-collection.ts';
import { missingItem } from '#lib/reads/items/locate-item.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { columnProjection } from '#lib/reads/views/columns.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { lockItems } from '#lib/writes/operations/change-items.ts';
import { type Done, operate, type Operation } from '#lib/writes/operations/operate.ts';
import { type ItemEdit, setEach } from './set-each.ts';

export interface RowEdit {
  /** The row as the table showed it. A row has no version, so its values tell of a conflict. */
  seen: TableItem;
  values: ItemInput;
}

export interface EditedCells extends Done {
  /** The edited columns, as they are now stored. */
  items: TableItem[];
}

const rowEditSchema = z.object({
  seen: z.looseObject({ id: idSchema, custom: z.record(z.string(), z.unknown()).optional() }),
  values: z.unknown(),
});

const requestSchema = z.object({
  rows: z
    .array(rowEditSchema)
    .min(1, 'must not be empty')
    .max(LIMITS.pastedCells, `are more than the limit of ${formatCount(LIMITS.pastedCells)}`)
    .refine(
      (rows) => new Set(rows.map(({ seen }) => seen.id)).size === rows.length,
      'must each be another item',
    ),
});

/** The first edited field that someone else has meanwhile set to something else. */
function findConflict(input: ItemInput, seen: ItemValues, stored: ItemValues): string | undefined {
  const names = editedNames(input);
  const differing = (values: ItemValues): string[] =>
    names.filter((name) => !isDeepStrictEqual(valueOf(stored, name), valueOf(values, name)));
  const unwanted = differing(input);
  return differing(seen).find((name) => unwanted.includes(name));
}

/** Locks the items, and checks each row's values against its item as it now is. */
async function checkRows(
  { em }: Operation,
  collection: CollectionDto,
  rows: z.output<typeof rowEditSchema>[],
): Promise<(ItemEdit & { name: string })[]> {
  const { customFields } = collection;
  const ids = await lockItems(
    em,
    sql`id = any(${rows.map(({ seen }) => seen.id)})
        and collection_id = ${collection.id} and deleted_at is null`,
  );
  const items = await projectItems(em, ids, DRAFT_FIELDS);
  const schema = itemInputSchema(collection);
  const edits = [];
  for (const { seen, values } of rows) {
    const stored = items.get(seen.id);
    if (stored === undefined) throw await missingItem(em, seen.id);
    const item = { name: stored.name, customFields };
    const input = checkValuesOf(item, schema, values);
    const conflict = findConflict(input, seen, stored);
    if (conflict !== undefined) {
      const reason = `${fieldLabel(conflict, customFields)} has been changed meanwhile`;
      throw new Problem('conflict', `${named(item.name)}: ${reason}. Nothing was changed.`);
    }
    // The years must agree with each other, whichever of them is given.
    const { name = stored.name, year = stored.year, yearEnd = stored.yearEnd } = input;
    checkValuesOf(item, itemDraftSchema, itemDraft({ name: 'Any', year, yearEnd }));
    edits.push({ id: seen.id, input, name });
  }
  return edits;
}

/** Stores what was typed or pasted into the table's cells: all of it as one step, or none. */
export function editCells(
  context: RequestContext,
  slug: string,
  request: unknown,
): Promise<EditedCells> {
  return operate(context, async (operation) => {
    const { rows } = checkInput(requestSchema, request);
    const collection = await getCollection(operation.em, slug);
    const edits = await checkRows(operation, collection, rows);
    const changed = await setEach(operation, collection.id, edits);

    const names = new Set(edits.flatMap(({ input }) => editedNames(input)));
    const columns = [...names].flatMap((name) => (name === 'dateText' ? [] : { name }));
    const ids = edits.map(({ id }) => id);
    const items = await projectItems(operation.em, ids, columnProjection(columns));
    const only = edits.length === 1 ? edits[0] : undefined;
    operation.isBulk = only === undefined;
    return {
      collectionId: collection.id,
      summary: `Edited ${only ? named(only.name) : counted(changed.length, 'item')}`,
      items: [...items.values()] as TableItem[],
    };
  });
}
