'use server';

import { checkInput } from '#lib/errors/check-input.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import { listOperations, type OperationPage } from '#lib/history/list-operations.ts';
import { idSchema } from '#lib/items/item-id.ts';
import { runAction } from '#lib/server/run-action.ts';

export async function loadOperations(
  slug: string,
  before: number | null,
): Promise<Outcome<OperationPage>> {
  return runAction('viewer', ({ em }) =>
    listOperations(em, slug, checkInput(idSchema.nullable(), before)),
  );
}
