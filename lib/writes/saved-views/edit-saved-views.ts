import { sql } from 'kysely';
import { z } from 'zod';
import { SavedView } from '#entities/saved-view.ts';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatCount, LIMITS } from '#lib/basics/limits.ts';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import { named } from '#lib/basics/text/wording.ts';
import { label } from '#lib/fields/types/value-rules.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { listSavedViews, savedViewAmong } from '#lib/reads/views/list-saved-views.ts';
import { type SavedViewDto, viewQuery } from '#lib/reads/views/saved-view.ts';
import { viewSchema } from '#lib/reads/views/view.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { changeRecord, noteCreated, now } from '#lib/writes/operations/change-record.ts';
import { type Done, operate, type Operation } from '#lib/writes/operations/operate.ts';

interface SavedViews {
  operation: Operation;
  collectionId: number;
  stored: SavedViewDto[];
}

function changeViews(
  context: RequestContext,
  slug: string,
  work: (views: SavedViews) => Promise<string>,
): Promise<Done> {
  return operate(context, async (operation) => {
    const { em } = operation;
    const { id: collectionId } = await getCollection(em, slug);
    // One writer at a time, so that two cannot give their views the same name.
    await runSql(em, sql`lock table saved_view in share row exclusive mode`);
    const stored = await listSavedViews(em, slug);
    return { collectionId, summary: await work({ operation, collectionId, stored }) };
  });
}

function checkName(name: string, others: SavedViewDto[]): string {
  const isFree = (wanted: string): boolean =>
    others.every((other) => foldTerm(other.name) !== foldTerm(wanted));
  const schema = z.object({ name: label.refine(isFree, 'is taken by another view') });
  return checkInput(schema, { name }).name;
}

function checkQuery(given: string): string {
  const query = viewQuery(parseQuery(viewSchema, checkInput(z.string(), given)));
  if (query.length <= LIMITS.savedViewLength) return query;
  const limit = formatCount(LIMITS.savedViewLength);
  throw new Problem('too-large', `The view’s address is over the limit of ${limit} characters.`);
}

export function addSavedView(
  context: RequestContext,
  slug: string,
  name: string,
  query: string,
): Promise<Done> {
  return changeViews(context, slug, async ({ operation, collectionId, stored }) => {
    if (stored.length >= LIMITS.savedViews) {
      throw new Problem('too-large', `A collection has at most ${LIMITS.savedViews} saved views.`);
    }
    const newName = checkName(name, stored);
    const view = { collection: collectionId, name: newName, query: checkQuery(query) };
    noteCreated(operation, 'saved_view', await operation.em.insert(SavedView, view));
    return `Saved the view ${named(newName)}`;
  });
}

export function renameSavedView(
  context: RequestContext,
  slug: string,
  id: number,
  name: string,
): Promise<Done> {
  return changeViews(context, slug, async ({ operation, stored }) => {
    const view = savedViewAmong(stored, id);
    const others = stored.filter((each) => each !== view);
    const newName = checkName(name, others);
    await changeRecord(operation, { table: 'saved_view', id }, { name: newName });
    return `Renamed the view ${named(view.name)} to ${named(newName)}`;
  });
}

export function updateSavedView(
  context: RequestContext,
  slug: string,
  id: number,
  query: string,
): Promise<Done> {
  return changeViews(context, slug, async ({ operation, stored }) => {
    const { name } = savedViewAmong(stored, id);
    await changeRecord(operation, { table: 'saved_view', id }, { query: checkQuery(query) });
    return `Updated the view ${named(name)}`;
  });
}

export function deleteSavedView(context: RequestContext, slug: string, id: number): Promise<Done> {
  return changeViews(context, slug, async ({ operation, stored }) => {
    const { name } = savedViewAmong(stored, id);
    await changeRecord(operation, { table: 'saved_view', id }, { deleted_at: now() });
    return `Deleted the view ${named(name)}`;
  });
}
