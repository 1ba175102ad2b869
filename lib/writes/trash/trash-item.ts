import { sql } from 'kysely';
import { named } from '#lib/basics/text/wording.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { changeItem } from '#lib/writes/editing/change-item.ts';
import { patchItems } from '#lib/writes/operations/change-items.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { reviveFields } from './revive-fields.ts';

export const TO_TRASH = sql`jsonb_build_object('deleted_at', now())`;
export const OUT_OF_TRASH = sql`jsonb_build_object('deleted_at', null)`;

export function trashItem(context: RequestContext, id: number): Promise<Done> {
  return changeItem(context, { id }, async (operation, { name }) => {
    await patchItems(operation, [id], TO_TRASH);
    return `Moved ${named(name)} to the trash`;
  });
}

export function restoreItem(context: RequestContext, id: number): Promise<Done> {
  return changeItem(
    context,
    { id },
    async (operation, { name, collection }) => {
      await reviveFields(operation, collection.id, await patchItems(operation, [id], OUT_OF_TRASH));
      return `Restored ${named(name)}`;
    },
    { evenInTrash: true },
  );
}
