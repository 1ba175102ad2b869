'use server';

import { checkInput } from '#lib/basics/errors/check-input.ts';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { idSchema } from '#lib/fields/item/item-id.ts';
import { runAction } from '#lib/server/run-action.ts';
import { createCollection } from '#lib/writes/collections/edit-collection.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { undo as undoOperation, type Undone } from '#lib/writes/undo/undo.ts';

export async function undo(operationId: number): Promise<Outcome<Undone>> {
  return runAction('editor', (context) =>
    undoOperation(context, checkInput(idSchema, operationId)),
  );
}

export async function addCollection(settings: {
  name: string;
  currency: string;
}): Promise<Outcome<Done & { slug: string }>> {
  return runAction('editor', (context) => createCollection(context, settings));
}
