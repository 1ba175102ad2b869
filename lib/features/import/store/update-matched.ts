import { sql } from 'kysely';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import { withoutMereTidying } from '#lib/storage/columns/tidy-sql.ts';
import { recordImages } from '#lib/storage/images/store-image.ts';
import { withImagesAdded } from '#lib/writes/editing/edit-images.ts';
import { patchFrom, toColumns } from '#lib/writes/editing/item-columns.ts';
import { changeItems, lockItems } from '#lib/writes/operations/change-items.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import { type MatchedRow, withHeldCurrencies } from './held-currencies.ts';
import type { ReadItem } from './store-pictures.ts';

/** The values that the file has a column for. A blank cell clears its field, and an unreadable one does not. */
function supplied({ draft, unstated = [] }: ReadItem, columns: string[]): ItemInput {
  const fields = columns.filter((name) => !unstated.includes(name));
  const own = Object.entries(draft).filter(([name]) => fields.includes(name));
  const keys = fields.filter(isCustomPath).map(customKey);
  const custom = keys.map((key) => [key, customValueOf(draft.custom, key) ?? null] as const);
  return { ...Object.fromEntries(own), custom: Object.fromEntries(custom) };
}

/** Updates stored items from their rows, and returns how many differed. Pictures are only added. */
export async function updateMatched(
  operation: Operation,
  collectionId: number,
  fields: string[],
  matched: MatchedRow[],
): Promise<number> {
  if (matched.length === 0) return 0;
  const { em } = operation;
  const columns = await toColumns(
    em,
    collectionId,
    (await withHeldCurrencies(em, matched)).map(({ item }) => supplied(item, fields)),
  );
  await recordImages(
    em,
    matched.flatMap(({ item }) => item.images.map(({ image }) => image)),
  );
  const rows = matched.map(({ id, item }, index) => ({
    id,
    columns: columns[index],
    keeps_currency: item.draft.price !== null && item.unstated?.includes('currency'),
    images: item.images.map(({ image, fileName }) => ({ hash: image.hash, fileName })),
  }));

  const stillHere = sql`id = any(${rows.map(({ id }) => id)}) and collection_id = ${collectionId}`;
  const ids = await lockItems(em, stillHere);
  const changed = await changeItems(
    operation,
    sql`select item.id, ${patchFrom(withoutMereTidying(sql`file_row.columns`))} ||
          case when keeps_currency and item.price_currency is not null
            then jsonb_build_object('price_currency', item.price_currency) else '{}' end ||
          case when file_row.images = '[]' then '{}' else ${withImagesAdded(sql`file_row.images`)} end
        from jsonb_to_recordset(${JSON.stringify(rows)}) as file_row (id int, columns jsonb, images jsonb, keeps_currency boolean)
        join item using (id)
        where item.id = any(${ids})`,
  );
  return changed.length;
}
