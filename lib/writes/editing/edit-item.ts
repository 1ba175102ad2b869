import { sql } from 'kysely';
import { ItemImage } from '#entities/item-image.ts';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import { named } from '#lib/basics/text/wording.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { customValueOf, isMoneyValue } from '#lib/fields/custom/custom-value.ts';
import {
  DRAFT_FIELDS,
  type ItemDraft,
  itemDraft,
  itemDraftSchema,
} from '#lib/fields/item/item-draft.ts';
import { type InputRules, type ItemInput, itemInputSchema } from '#lib/fields/item/item-input.ts';
import { TIDIED_TEXTS, withoutUntouched } from '#lib/fields/item/untouched-texts.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { patchItems } from '#lib/writes/operations/change-items.ts';
import { type Done, operate, type Operation } from '#lib/writes/operations/operate.ts';
import { changeItem, type ItemVersion, type LockedItem } from './change-item.ts';
import { newItem, prepareInsert } from './insert-items.ts';
import { patchFrom, toColumns } from './item-columns.ts';

export interface Added extends Done {
  id: number;
}

async function insertOne(
  operation: Operation,
  collectionId: number,
  draft: ItemDraft,
): Promise<number> {
  const insert = await prepareInsert(operation, collectionId, [newItem(draft)]);
  const [id] = await insert();
  if (id === undefined) throw new Error('The item was not stored.');
  return id;
}

/** Sets the given values on each of the locked items, and returns the ids of those that changed. */
export async function setValues(
  operation: Operation,
  collectionId: number,
  ids: number[],
  input: ItemInput,
): Promise<number[]> {
  const [columns] = await toColumns(operation.em, collectionId, [input]);
  return patchItems(operation, ids, patchFrom(sql`${JSON.stringify(columns)}::jsonb`));
}

function checkDraft(rules: InputRules, values: unknown): ItemDraft {
  const { custom = {}, ...input } = checkInput(itemInputSchema(rules), values);
  const filled = Object.fromEntries(Object.entries(custom).filter(([, value]) => value !== null));
  return checkInput(itemDraftSchema, { ...itemDraft({ name: '' }), ...input, custom: filled });
}

export function addItem(context: RequestContext, slug: string, values: unknown): Promise<Added> {
  return operate(context, async (operation) => {
    const collection = await getCollection(operation.em, slug);
    const draft = checkDraft(collection, values);
    const id = await insertOne(operation, collection.id, draft);
    return { collectionId: collection.id, summary: `Added ${named(draft.name)}`, id };
  });
}

/** An item keeps its own currencies unless another is named, and may keep a choice since retired. */
function rulesFor({ collection, currency, custom }: LockedItem): InputRules {
  const customFields = collection.customFields.map((field) => {
    const held = customValueOf(custom, field.key);
    const isChoice = CUSTOM_TYPES[field.type].hasChoices && typeof held === 'string';
    return isChoice ? { ...field, choices: distinctTerms([...field.choices, held]) } : field;
  });
  const held = Object.entries(custom).flatMap(([key, value]) =>
    isMoneyValue(value) ? [[customPath(key), value.currency] as const] : [],
  );
  const heldCurrencies = { ...Object.fromEntries(held), price: currency ?? undefined };
  return { currency: collection.currency, customFields, heldCurrencies };
}

export function updateItem(
  context: RequestContext,
  seen: Required<ItemVersion>,
  values: unknown,
): Promise<Done> {
  return changeItem(context, seen, async (operation, item) => {
    const tidy = checkInput(itemInputSchema(rulesFor(item)), values);
    const stored = await getItem(operation.em, { id: item.id }, [...TIDIED_TEXTS, 'custom']);
    const input = withoutUntouched(tidy, values as ItemInput, stored);
    // The years must agree with each other, whichever of them is given.
    const { name = item.name, year = item.year, yearEnd = item.yearEnd } = input;
    checkInput(itemDraftSchema, itemDraft({ name, year, yearEnd }));
    await setValues(operation, item.collection.id, [item.id], input);
    return `Edited ${named(name)}`;
  });
}

async function copyImages({ em }: Operation, fromId: number, toId: number): Promise<void> {
  const uses = await em.find(
    ItemImage,
    { item: fromId },
    { fields: ['position', 'image', 'fileName', 'rotation'] },
  );
  await em.insertMany(
    ItemImage,
    uses.map(({ position, image, fileName, rotation }) => ({
      item: toId,
      position,
      image: image.id,
      fileName,
      rotation,
    })),
  );
}

/** A new item with the same pictures, and with the same values unless it is given its own. */
export async function duplicateItem(
  context: RequestContext,
  sourceId: number,
  values?: unknown,
): Promise<Added> {
  let id = 0;
  const done = await changeItem(context, { id: sourceId }, async (operation, source) => {
    const draft =
      values === undefined
        ? await getItem(operation.em, { id: sourceId }, DRAFT_FIELDS)
        : checkDraft(rulesFor(source), values);
    id = await insertOne(operation, source.collection.id, draft);
    await copyImages(operation, sourceId, id);
    return `Duplicated ${named(source.name)}`;
  });
  return { ...done, id };
}
