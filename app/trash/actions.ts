'use server';

import { z } from 'zod';
import { restoreCollection } from '#lib/collections/edit-collection.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import type { Done } from '#lib/history/operate.ts';
import { idSchema, readItemId } from '#lib/items/item-id.ts';
import { type ItemLocation, locateItem } from '#lib/items/locate-item.ts';
import { runAction } from '#lib/server/run-action.ts';
import { emptyTrash } from '#lib/trash/empty-trash.ts';
import { listTrash, type Trash } from '#lib/trash/list-trash.ts';
import { restoreMany, type TrashSelection } from '#lib/trash/restore-many.ts';
import { reviewTrash, type TrashContents, type TrashReview } from '#lib/trash/review-trash.ts';
import { type TrashFilter, trashFilterSchema } from '#lib/trash/trash-filter.ts';
import { restoreItem } from '#lib/trash/trash-item.ts';

export async function loadTrash(page: number, filter: TrashFilter): Promise<Outcome<Trash>> {
  return runAction('viewer', ({ em }) =>
    listTrash(em, checkInput(z.int32().min(0), page), checkInput(trashFilterSchema, filter)),
  );
}

export async function loadLocation(id: string): Promise<Outcome<ItemLocation>> {
  return runAction('viewer', ({ em }) => locateItem(em, readItemId(id)));
}

export async function bringBackItem(id: number): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => restoreItem(catalogue, checkInput(idSchema, id)));
}

export async function bringBackItems(selection: TrashSelection): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => restoreMany(catalogue, selection));
}

export async function bringBackCollection(slug: string): Promise<Outcome<Done>> {
  return runAction('owner', (catalogue) => restoreCollection(catalogue, slug));
}

export async function loadTrashReview(): Promise<Outcome<TrashReview>> {
  return runAction('owner', ({ em }) => reviewTrash(em));
}

export async function destroyTrash(agreed: TrashContents): Promise<Outcome<Done>> {
  return runAction('owner', (catalogue) => emptyTrash(catalogue, agreed));
}
