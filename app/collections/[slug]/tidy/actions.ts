'use server';

import type { Outcome } from '#lib/errors/outcome.ts';
import type { Done } from '#lib/history/operate.ts';
import { runAction } from '#lib/server/run-action.ts';
import { type Renaming, renameTerms } from '#lib/terms/rename-terms.ts';

export async function rename(slug: string, renaming: Renaming): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => renameTerms(catalogue, slug, renaming));
}
