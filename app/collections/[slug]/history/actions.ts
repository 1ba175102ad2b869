'use server';

import { checkInput } from '#lib/basics/errors/check-input.ts';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { idSchema } from '#lib/fields/item/item-id.ts';
import { runAction } from '#lib/server/run-action.ts';
import {
  collectionHistory,
  furtherStepItems,
  type HistoryPage,
} from '#lib/writes/history/collection-history.ts';
import type { StepItems } from '#lib/writes/history/step-items.ts';

export async function loadOperations(
  slug: string,
  before: number | null,
): Promise<Outcome<HistoryPage>> {
  return runAction('viewer', (context) =>
    collectionHistory(context, slug, checkInput(idSchema.nullable(), before)),
  );
}

export async function loadStepItems(id: number, after: number): Promise<Outcome<StepItems>> {
  return runAction('viewer', (context) =>
    furtherStepItems(context, checkInput(idSchema, id), checkInput(idSchema, after)),
  );
}
