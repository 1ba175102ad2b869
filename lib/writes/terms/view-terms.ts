import type { EntityManager } from '@mikro-orm/postgresql';
import { Problem } from '#lib/basics/errors/problem.ts';
import { parseParameters } from '#lib/basics/parameters/parameters.ts';
import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import { termFiltersOf } from '#lib/reads/filters/item-filter.ts';
import { listItems, listSchema } from '#lib/reads/items/list-items.ts';
import { listSavedViews, savedViewAmong } from '#lib/reads/views/list-saved-views.ts';
import { readViewQuery, viewQuery } from '#lib/reads/views/saved-view.ts';
import type { View } from '#lib/reads/views/view.ts';
import { TERM_KINDS, type TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { changeRecord } from '#lib/writes/operations/change-record.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import type { Renaming } from './rename-terms.ts';

export interface UnusedTerm {
  kind: TermKind;
  name: string;
}

/** Changes each of the collection's saved views that can be read. */
export async function rewriteViews(
  operation: Operation,
  slug: string,
  rewrite: (view: View) => View,
): Promise<void> {
  for (const { id, query } of await listSavedViews(operation.em, slug)) {
    const view = readViewQuery(query);
    if (view instanceof Problem) continue;
    await changeRecord(operation, { table: 'saved_view', id }, { query: viewQuery(rewrite(view)) });
  }
}

/** Renames a country or topic in the saved views too, within the same operation. */
export async function renameTermsInViews(
  operation: Operation,
  slug: string,
  { kind, from, to }: Renaming,
): Promise<void> {
  const oldNames = new Set(from.map(foldTerm));
  const renamed = (name: string): string => (oldNames.has(foldTerm(name)) ? to : name);
  await rewriteViews(operation, slug, (view) => {
    const parts = termFiltersOf(kind).map((part) => [part, distinctTerms(view[part].map(renamed))]);
    return { ...view, ...Object.fromEntries(parts) } as View;
  });
}

/** The countries and topics that a saved view asks for, but that no item has. */
export async function findUnusedTerms(
  em: EntityManager,
  slug: string,
  id: number,
): Promise<UnusedTerm[]> {
  const view = readViewQuery(savedViewAmong(await listSavedViews(em, slug), id).query);
  if (view instanceof Problem) throw view;
  const unused: UnusedTerm[] = [];
  for (const kind of TERM_KINDS) {
    for (const name of distinctTerms(termFiltersOf(kind).flatMap((part) => view[part]))) {
      const firstWithIt = parseParameters(listSchema, { [kind]: [name], limit: ['1'] });
      const { items } = await listItems(em, slug, firstWithIt, ['id']);
      if (items.length === 0) unused.push({ kind, name });
    }
  }
  return unused;
}
