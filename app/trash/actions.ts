'use server';

import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { emptyTrash } from '#lib/features/empty-trash/empty-trash.ts';
import {
  reviewTrash,
  type TrashContents,
  type TrashReview,
} from '#lib/features/empty-trash/review-trash.ts';
import { idSchema, readItemId } from '#lib/fields/item/item-id.ts';
import { type ItemLocation, locateItem } from '#lib/reads/items/locate-item.ts';
import { runAction } from '#lib/server/run-action.ts';
import { restoreCollection } from '#lib/writes/collections/edit-collection.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { listTrash, type Trash } from '#lib/writes/trash/list-trash.ts';
import { restoreMany, type TrashSelection } from '#lib/writes/trash/restore-many.ts';
import { type TrashFilter, trashFilterSchema } from '#lib/writes/trash/trash-filter.ts';
import { restoreItem } from '#lib/writes/trash/trash-item.ts';

export async function loadTrash(page: number, filter: TrashFilter): Promise<Outcome<Trash>> {
  return runAction('viewer', ({ em }) =>
    listTrash(em, checkInput(z.int32().min(0), page), checkInput(trashFilterSchema, filter)),
  );
}

export async function loadLocation(id: string): Promise<Outcome<ItemLocation>> {
  return runAction('viewer', ({ em }) => locateItem(em, readItemId(id)));
}

export async function bringBackItem(id: number): Promise<Outcome<Done>> {
  return runAction('editor', (context) => restoreItem(context, checkInput(idSchema, id)));
}

export async function bringBackItems(selection: TrashSelection): Promise<Outcome<Done>> {
  return runAction('editor', (context) => restoreMany(context, selection));
}

export async function bringBackCollection(slug: string): Promise<Outcome<Done>> {
  return runAction('owner', (context) => restoreCollection(context, slug));
}

export async function loadTrashReview(): Promise<Outcome<TrashReview>> {
  return runAction('owner', ({ em }) => reviewTrash(em));
}

export async function destroyTrash(agreed: TrashContents): Promise<Outcome<Done>> {
  return runAction('owner', (context) => emptyTrash(context, agreed));
}
