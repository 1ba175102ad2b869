import { sql } from 'kysely';
import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { ImageContent } from '#lib/storage/images/image-content.ts';
import { recordImages, storeImageFiles } from '#lib/storage/images/store-image.ts';
import { patchItems } from '#lib/writes/operations/change-items.ts';
import { IMAGES_JSON } from '#lib/writes/operations/item-state.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { changeItem, type ItemVersion } from './change-item.ts';

const LONGEST_FILE_NAME = 255;

const arrangementSchema = z
  .array(
    z.object({
      position: z.int().min(0).max(LIMITS.imagesPerItem),
      rotation: z.literal([0, 90, 180, 270]),
    }),
  )
  .max(LIMITS.imagesPerItem);

/** The pictures to keep, in their new order, each by the position that it has now. */
export type Arrangement = { position: number; rotation: number }[];

/** A patch for `item` that adds those of the recorded images, `[{hash, fileName}]`, that it lacks. */
export function withImagesAdded(added: Sql): Sql {
  return sql`jsonb_build_object('images', ${IMAGES_JSON} || (
    select coalesce(jsonb_agg(
      jsonb_build_object('image_id', image.id, 'file_name', given ->> 'fileName', 'rotation', 0)
      order by place
    ), '[]')
    from jsonb_array_elements(${added}) with ordinality as added (given, place)
    join image on image.hash = given ->> 'hash'
    where not exists (select from item_image where item_id = item.id and image_id = image.id)
  ))`;
}

/** A browser may send a path, or characters that no name should hold. */
function plainFileName(given: string): string {
  const name = (given.split(/[\\/]/).at(-1) ?? '').replace(/\p{Cc}/gu, '');
  return name.slice(-LONGEST_FILE_NAME).toWellFormed() || 'image';
}

export function addImage(
  context: RequestContext,
  id: number,
  content: ImageContent,
  givenName: string,
): Promise<Done> {
  const fileName = plainFileName(givenName);
  return changeItem(context, { id }, async (operation, item) => {
    const image = await storeImageFiles(operation.files, content, fileName);
    await recordImages(operation.em, [image]);
    const added = JSON.stringify([{ hash: image.hash, fileName }]);
    await patchItems(operation, [id], withImagesAdded(sql`${added}::jsonb`));
    return `Added ${named(fileName)} to ${named(item.name)}`;
  });
}

/** Reorders, turns and removes pictures. A removed one stays in storage, for the history. */
export function arrangeImages(
  context: RequestContext,
  seen: Required<ItemVersion>,
  given: Arrangement,
): Promise<Done> {
  const arrangement = JSON.stringify(checkInput(arrangementSchema, given));
  return changeItem(context, seen, async (operation, item) => {
    const patch = sql`jsonb_build_object('images', (
      select coalesce(jsonb_agg(
        jsonb_build_object('image_id', image_id, 'file_name', file_name, 'rotation', kept -> 'rotation')
        order by place
      ), '[]')
      from jsonb_array_elements(${arrangement}) with ordinality as arranged (kept, place)
      join item_image on item_id = item.id and position = (kept ->> 'position')::int
    ))`;
    await patchItems(operation, [item.id], patch);
    return `Changed the pictures of ${named(item.name)}`;
  });
}
