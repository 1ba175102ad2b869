'use server';

import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { runAction } from '#lib/server/run-action.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import {
  addSavedView,
  deleteSavedView,
  renameSavedView,
  updateSavedView,
} from '#lib/writes/saved-views/edit-saved-views.ts';
import { findUnusedTerms, type UnusedTerm } from '#lib/writes/terms/view-terms.ts';

export async function loadUnusedTerms(slug: string, id: number): Promise<Outcome<UnusedTerm[]>> {
  return runAction('viewer', ({ em }) => findUnusedTerms(em, slug, id));
}

export async function saveView(slug: string, name: string, query: string): Promise<Outcome<Done>> {
  return runAction('editor', (context) => addSavedView(context, slug, name, query));
}

export async function renameView(slug: string, id: number, name: string): Promise<Outcome<Done>> {
  return runAction('editor', (context) => renameSavedView(context, slug, id, name));
}

export async function updateView(slug: string, id: number, query: string): Promise<Outcome<Done>> {
  return runAction('editor', (context) => updateSavedView(context, slug, id, query));
}

export async function deleteView(slug: string, id: number): Promise<Outcome<Done>> {
  return runAction('editor', (context) => deleteSavedView(context, slug, id));
}
