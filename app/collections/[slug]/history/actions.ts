'use server';

import { checkInput } from '#lib/errors/check-input.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import {
  collectionHistory,
  furtherStepItems,
  type HistoryPage,
} from '#lib/history/collection-history.ts';
import type { StepItems } from '#lib/history/step-items.ts';
import { idSchema } from '#lib/items/item-id.ts';
import { runAction } from '#lib/server/run-action.ts';

export async function loadOperations(
  slug: string,
  before: number | null,
): Promise<Outcome<HistoryPage>> {
  return runAction('viewer', (catalogue) =>
    collectionHistory(catalogue, slug, checkInput(idSchema.nullable(), before)),
  );
}

export async function loadStepItems(id: number, after: number): Promise<Outcome<StepItems>> {
  return runAction('viewer', (catalogue) =>
    furtherStepItems(catalogue, checkInput(idSchema, id), checkInput(idSchema, after)),
  );
}
