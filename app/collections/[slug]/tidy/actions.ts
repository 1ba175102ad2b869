'use server';

import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { runAction } from '#lib/server/run-action.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import {
  deleteValues,
  renameValues,
  type ValueRenaming,
  type ValueSelection,
} from '#lib/writes/values/tidy-values.ts';

export async function rename(slug: string, renaming: ValueRenaming): Promise<Outcome<Done>> {
  return runAction('editor', (context) => renameValues(context, slug, renaming));
}

export async function deleteValue(slug: string, selection: ValueSelection): Promise<Outcome<Done>> {
  return runAction('editor', (context) => deleteValues(context, slug, selection));
}
