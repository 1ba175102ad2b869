import { sql } from 'kysely';
import { recordImages } from '#lib/storage/images/store-image.ts';
import { withImagesAdded } from '#lib/writes/editing/edit-images.ts';
import { patchFrom, toColumns } from '#lib/writes/editing/item-columns.ts';
import { changeItems, lockItems } from '#lib/writes/operations/change-items.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import { compareRows, toInput } from '../update/compare-rows.ts';
import type { MatchScope } from '../update/match-keys.ts';
import type { ReadItem } from './store-pictures.ts';

interface Updated {
  /** The number of items that changed. */
  changed: number;
  /** The number of values, edited in Vitrine, in which the file differs. */
  edited: number;
}

/** Updates stored items from the rows that have their ids. */
export async function updateMatched(
  operation: Operation,
  { collectionId, source, keepEdits }: MatchScope,
  matched: (ReadItem & { id: number })[],
): Promise<Updated> {
  if (matched.length === 0) return { changed: 0, edited: 0 };
  const { em } = operation;
  const stillHere = sql`id = any(${matched.map(({ id }) => id)}) and collection_id = ${collectionId}`;
  const locked = new Set(await lockItems(em, stillHere));
  const rows = matched
    .filter(({ id }) => locked.has(id))
    .map((row) => ({
      ...row,
      pictures: row.images.map(({ image, fileName }) => ({ hash: image.hash, fileName })),
    }));

  const compared = await compareRows(em, source.fields ?? [], rows);
  const wanted = compared
    .map((row) => ({
      ...row,
      changes: row.changes.filter(({ isEdited }) => !(keepEdits && isEdited)),
    }))
    .filter(({ changes }) => changes.length > 0);
  const columns = await toColumns(
    em,
    collectionId,
    wanted.map(({ changes }) => toInput(changes)),
  );
  await recordImages(
    em,
    matched.flatMap(({ images }) => images.map(({ image }) => image)),
  );
  const patches = wanted.map(({ id, changes, newPictures }, index) => ({
    id,
    columns: columns[index],
    images: changes.some(({ field }) => field === 'images') ? newPictures : [],
  }));

  const changed = await changeItems(
    operation,
    sql`select item.id, ${patchFrom(sql`file_row.columns`)} ||
          case when file_row.images = '[]' then '{}' else ${withImagesAdded(sql`file_row.images`)} end
        from jsonb_to_recordset(${JSON.stringify(patches)}) as file_row (id int, columns jsonb, images jsonb)
        join item using (id)
        where item.id = any(${patches.map(({ id }) => id)})`,
  );
  const edited = compared.flatMap(({ changes }) => changes.filter(({ isEdited }) => isEdited));
  return { changed: changed.length, edited: edited.length };
}
