import type { EntityManager } from '@mikro-orm/postgresql';
import type { ImportDestination, ImportWarning } from '../import-source.ts';
import type { FileImport } from '../open-import.ts';
import { addToSummary, emptySummary, type PlanSummary } from '../update/plan-summary.ts';
import { planUpdate } from '../update/plan-update.ts';
import { type KeyProposal, proposeKey, rememberedKey } from '../update/propose-key.ts';
import { isUpdate } from '../update/update-rules.ts';
import type { PreviewRequest } from './wizard-request.ts';

export interface UpdatePreview {
  /** The key of the last import, or else one that was found by trying. */
  proposal?: { key: string[]; pairInOrder?: boolean; found?: KeyProposal };
  plan?: PlanSummary;
}

interface UpdateJob {
  collection: ImportDestination;
  source: FileImport;
  request: PreviewRequest;
}

export async function previewUpdate(
  em: EntityManager,
  { collection, source, request }: UpdateJob,
  onWarning: (warning: ImportWarning) => void,
): Promise<UpdatePreview> {
  if (request.key === undefined) {
    const remembered = source.isRecalled ? rememberedKey(collection, source) : undefined;
    if (remembered) return { proposal: remembered };
    const found = await proposeKey(em, collection, source);
    return { proposal: found && { key: found.key, found } };
  }
  if (!request.plans || !isUpdate(request)) return {};

  const plan = emptySummary();
  const scope = { ...request, followsEdits: true, collectionId: collection.id, source };
  for await (const entry of planUpdate(em, scope, onWarning)) addToSummary(plan, entry);
  return { plan };
}
