'use server';

import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { runAction } from '#lib/server/run-action.ts';
import type { BulkRequest, Selection } from '#lib/writes/bulk/bulk-request.ts';
import { changeMany, countSelection } from '#lib/writes/bulk/change-many.ts';
import {
  type PreviewRequest,
  previewReplace,
  type ReplacePreview,
  type ReplaceRequest,
  replaceText,
} from '#lib/writes/bulk/replace-text.ts';
import type { Done } from '#lib/writes/operations/operate.ts';

export async function countSelected(slug: string, selection: Selection): Promise<Outcome<number>> {
  return runAction('editor', ({ em }) => countSelection(em, slug, selection));
}

export async function changeSelected(slug: string, request: BulkRequest): Promise<Outcome<Done>> {
  return runAction('editor', (context) => changeMany(context, slug, request));
}

export async function loadReplacePreview(
  slug: string,
  request: PreviewRequest,
): Promise<Outcome<ReplacePreview>> {
  return runAction('editor', ({ em }) => previewReplace(em, slug, request));
}

export async function replaceInSelected(
  slug: string,
  request: ReplaceRequest,
): Promise<Outcome<Done>> {
  return runAction('editor', (context) => replaceText(context, slug, request));
}
