'use server';

import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { idSchema } from '#lib/fields/item/item-id.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runAction } from '#lib/server/run-action.ts';
import { type Arrangement, arrangeImages } from '#lib/writes/editing/edit-images.ts';
import { type Added, addItem, duplicateItem, updateItem } from '#lib/writes/editing/edit-item.ts';
import { type HistoryEntry, itemHistory } from '#lib/writes/history/item-history.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { trashItem } from '#lib/writes/trash/trash-item.ts';
import { revertItem } from '#lib/writes/undo/revert-item.ts';

const seenSchema = z.object({ id: idSchema, version: idSchema });

type Seen = z.output<typeof seenSchema>;

export async function saveNewItem(slug: string, values: Blob): Promise<Outcome<Added>> {
  return runAction('editor', async (context) =>
    addItem(context, slug, await jsonBody(new Response(values))),
  );
}

export async function saveItem(seen: Seen, values: Blob): Promise<Outcome<Done>> {
  return runAction('editor', async (context) =>
    updateItem(context, checkInput(seenSchema, seen), await jsonBody(new Response(values))),
  );
}

export async function duplicate(id: number, values: Blob): Promise<Outcome<Added>> {
  return runAction('editor', async (context) =>
    duplicateItem(context, checkInput(idSchema, id), await jsonBody(new Response(values))),
  );
}

export async function moveToTrash(id: number): Promise<Outcome<Done>> {
  return runAction('editor', (context) => trashItem(context, checkInput(idSchema, id)));
}

export async function arrangePictures(
  seen: Seen,
  arrangement: Arrangement,
): Promise<Outcome<Done>> {
  return runAction('editor', (context) =>
    arrangeImages(context, checkInput(seenSchema, seen), arrangement),
  );
}

export async function loadHistory(id: number): Promise<Outcome<HistoryEntry[]>> {
  return runAction('viewer', ({ em }) => itemHistory(em, checkInput(idSchema, id)));
}

export async function putBack(seen: Seen, version: number): Promise<Outcome<Done>> {
  return runAction('editor', (context) =>
    revertItem(context, checkInput(seenSchema, seen), checkInput(idSchema, version)),
  );
}
