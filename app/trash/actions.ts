'use server';

import { z } from 'zod';
import { restoreCollection } from '#lib/collections/edit-collection.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import type { Done } from '#lib/history/operate.ts';
import { idSchema } from '#lib/items/item-id.ts';
import { runAction } from '#lib/server/run-action.ts';
import { emptyTrash } from '#lib/trash/empty-trash.ts';
import { listTrash, type Trash } from '#lib/trash/list-trash.ts';
import { restoreItem } from '#lib/trash/trash-item.ts';

export async function loadTrash(page: number): Promise<Outcome<Trash>> {
  return runAction('viewer', ({ em }) => listTrash(em, checkInput(z.int32().min(0), page)));
}

export async function bringBackItem(id: number): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => restoreItem(catalogue, checkInput(idSchema, id)));
}

export async function bringBackCollection(slug: string): Promise<Outcome<Done>> {
  return runAction('owner', (catalogue) => restoreCollection(catalogue, slug));
}

export async function destroyTrash(readAt: string): Promise<Outcome<Done>> {
  return runAction('owner', (catalogue) =>
    emptyTrash(catalogue, checkInput(z.iso.datetime({ offset: true }), readAt)),
  );
}
