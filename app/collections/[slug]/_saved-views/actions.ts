'use server';

import type { Outcome } from '#lib/errors/outcome.ts';
import type { Done } from '#lib/history/operate.ts';
import { runAction } from '#lib/server/run-action.ts';
import {
  addSavedView,
  deleteSavedView,
  renameSavedView,
  updateSavedView,
} from '#lib/views/edit-saved-views.ts';
import { findUnusedTerms, type UnusedTerm } from '#lib/views/view-terms.ts';

export async function loadUnusedTerms(slug: string, id: number): Promise<Outcome<UnusedTerm[]>> {
  return runAction('viewer', ({ em }) => findUnusedTerms(em, slug, id));
}

export async function saveView(slug: string, name: string, query: string): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => addSavedView(catalogue, slug, name, query));
}

export async function renameView(slug: string, id: number, name: string): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => renameSavedView(catalogue, slug, id, name));
}

export async function updateView(slug: string, id: number, query: string): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => updateSavedView(catalogue, slug, id, query));
}

export async function deleteView(slug: string, id: number): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => deleteSavedView(catalogue, slug, id));
}
