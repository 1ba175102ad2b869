import type { RequestContext } from '#lib/storage/database/context.ts';
import type { FieldChange } from './describe-state.ts';
import { listOperations, type OperationDto, type OperationPage } from './list-operations.ts';
import { stepItems, type StepItems } from './step-items.ts';
import { stepSettings } from './step-settings.ts';

const FIRST_ITEMS = 3;
const FURTHER_ITEMS = 25;
const NO_ITEMS: StepItems = { items: [], next: null };

export interface Step extends Omit<OperationDto, 'records'>, StepItems {
  settings: FieldChange[];
}

export interface HistoryPage extends Pick<OperationPage, 'next'> {
  steps: Step[];
}

/** A page of a collection's steps, each with the first of its changes. */
export async function collectionHistory(
  context: RequestContext,
  slug: string,
  before: number | null,
): Promise<HistoryPage> {
  const { em } = context;
  const { operations, next } = await listOperations(em, slug, before, context);
  // An undone step shows no changes: the step that undid it has them.
  const shown = operations.filter(({ status }) => status !== 'undone');
  const ids = shown.map(({ id }) => id);
  const items = await stepItems(em, ids, { after: 0, limit: FIRST_ITEMS });
  const settings = await stepSettings(em, shown);
  const steps = operations.map(({ id, summary, actor, at, status, canUndo }) => ({
    id,
    summary,
    actor,
    at,
    status,
    ...(items.get(id) ?? NO_ITEMS),
    // Nothing is left of a step whose items have been deleted for good.
    canUndo: canUndo && (items.has(id) || settings.has(id)),
    settings: settings.get(id) ?? [],
  }));
  return { steps, next };
}

export async function furtherStepItems(
  { em }: RequestContext,
  operationId: number,
  after: number,
): Promise<StepItems> {
  const found = await stepItems(em, [operationId], { after, limit: FURTHER_ITEMS });
  return found.get(operationId) ?? NO_ITEMS;
}
