import { saveBackup } from '#lib/backup/automatic/save-backup.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import type { Done } from '#lib/history/operate.ts';
import { counted } from '#lib/text/wording.ts';
import { destroyTrashed } from './destroy-trashed.ts';
import { type TrashContents, trashContentsSchema } from './review-trash.ts';

/** Destroys what the user agreed to. There is no undo, so nothing goes until a backup holds it. */
export async function emptyTrash(catalogue: Catalogue, agreed: TrashContents): Promise<Done> {
  const contents = checkInput(trashContentsSchema, agreed);
  await saveBackup(catalogue, 'before-emptying');
  const { items, collections } = await destroyTrashed(catalogue, contents);
  const withCollections = collections > 0 ? `${counted(collections, 'collection')} and ` : '';
  return {
    operationId: null,
    summary: `Deleted ${withCollections}${counted(items, 'item')}. Settings has the backup made just before`,
  };
}
