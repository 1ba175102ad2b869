import { checkInput } from '#lib/basics/errors/check-input.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { saveBackup } from '#lib/features/backup/automatic/save-backup.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { destroyTrashed } from './destroy-trashed.ts';
import { type TrashContents, trashContentsSchema } from './review-trash.ts';

/** Destroys what the user agreed to. There is no undo, so nothing goes until a backup holds it. */
export async function emptyTrash(context: RequestContext, agreed: TrashContents): Promise<Done> {
  const contents = checkInput(trashContentsSchema, agreed);
  await saveBackup(context, 'before-emptying');
  const { items, collections } = await destroyTrashed(context, contents);
  const withCollections = collections > 0 ? `${counted(collections, 'collection')} and ` : '';
  return {
    operationId: null,
    summary: `Deleted ${withCollections}${counted(items, 'item')}. Settings has the backup made just before`,
  };
}
