'use server';

import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { runAction } from '#lib/server/run-action.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { type Renaming, renameTerms } from '#lib/writes/terms/rename-terms.ts';

export async function rename(slug: string, renaming: Renaming): Promise<Outcome<Done>> {
  return runAction('editor', (context) => renameTerms(context, slug, renaming));
}
