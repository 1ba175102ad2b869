'use server';

import type { BulkRequest, Selection } from '#lib/bulk/bulk-request.ts';
import { changeMany, countSelection } from '#lib/bulk/change-many.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import type { Done } from '#lib/history/operate.ts';
import { runAction } from '#lib/server/run-action.ts';

export async function countSelected(slug: string, selection: Selection): Promise<Outcome<number>> {
  return runAction('editor', ({ em }) => countSelection(em, slug, selection));
}

export async function changeSelected(slug: string, request: BulkRequest): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => changeMany(catalogue, slug, request));
}
