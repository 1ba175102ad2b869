import { sql } from 'kysely';
import type { Catalogue } from '#lib/db/storage.ts';
import { changeItem } from '#lib/editing/change-item.ts';
import { patchItems } from '#lib/history/change-items.ts';
import type { Done } from '#lib/history/operate.ts';
import { named } from '#lib/text/wording.ts';
import { reviveFields } from './revive-fields.ts';

export const TO_TRASH = sql`jsonb_build_object('deleted_at', now())`;
export const OUT_OF_TRASH = sql`jsonb_build_object('deleted_at', null)`;

export function trashItem(catalogue: Catalogue, id: number): Promise<Done> {
  return changeItem(catalogue, { id }, async (operation, { name }) => {
    await patchItems(operation, [id], TO_TRASH);
    return `Moved ${named(name)} to the trash`;
  });
}

export function restoreItem(catalogue: Catalogue, id: number): Promise<Done> {
  return changeItem(
    catalogue,
    { id },
    async (operation, { name, collection }) => {
      await reviveFields(operation, collection.id, await patchItems(operation, [id], OUT_OF_TRASH));
      return `Restored ${named(name)}`;
    },
    { evenInTrash: true },
  );
}
