'use server';

import { createCollection } from '#lib/collections/edit-collection.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import type { Done } from '#lib/history/operate.ts';
import { undo as undoOperation, type Undone } from '#lib/history/undo.ts';
import { idSchema } from '#lib/items/item-id.ts';
import { runAction } from '#lib/server/run-action.ts';

export async function undo(operationId: number): Promise<Outcome<Undone>> {
  return runAction('editor', (catalogue) =>
    undoOperation(catalogue, checkInput(idSchema, operationId)),
  );
}

export async function addCollection(settings: {
  name: string;
  currency: string;
}): Promise<Outcome<Done & { slug: string }>> {
  return runAction('editor', (catalogue) => createCollection(catalogue, settings));
}
