'use server';

import { z } from 'zod';
import { type Arrangement, arrangeImages } from '#lib/editing/edit-images.ts';
import { type Added, addItem, duplicateItem, updateItem } from '#lib/editing/edit-item.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import { type HistoryEntry, itemHistory } from '#lib/history/item-history.ts';
import type { Done } from '#lib/history/operate.ts';
import { revertItem } from '#lib/history/revert-item.ts';
import { idSchema } from '#lib/items/item-id.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runAction } from '#lib/server/run-action.ts';
import { trashItem } from '#lib/trash/trash-item.ts';

const seenSchema = z.object({ id: idSchema, version: idSchema });

type Seen = z.output<typeof seenSchema>;

export async function saveNewItem(slug: string, values: Blob): Promise<Outcome<Added>> {
  return runAction('editor', async (catalogue) =>
    addItem(catalogue, slug, await jsonBody(new Response(values))),
  );
}

export async function saveItem(seen: Seen, values: Blob): Promise<Outcome<Done>> {
  return runAction('editor', async (catalogue) =>
    updateItem(catalogue, checkInput(seenSchema, seen), await jsonBody(new Response(values))),
  );
}

export async function duplicate(id: number, values: Blob): Promise<Outcome<Added>> {
  return runAction('editor', async (catalogue) =>
    duplicateItem(catalogue, checkInput(idSchema, id), await jsonBody(new Response(values))),
  );
}

export async function moveToTrash(id: number): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => trashItem(catalogue, checkInput(idSchema, id)));
}

export async function arrangePictures(
  seen: Seen,
  arrangement: Arrangement,
): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) =>
    arrangeImages(catalogue, checkInput(seenSchema, seen), arrangement),
  );
}

export async function loadHistory(id: number): Promise<Outcome<HistoryEntry[]>> {
  return runAction('viewer', ({ em }) => itemHistory(em, checkInput(idSchema, id)));
}

export async function putBack(seen: Seen, version: number): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) =>
    revertItem(catalogue, checkInput(seenSchema, seen), checkInput(idSchema, version)),
  );
}
