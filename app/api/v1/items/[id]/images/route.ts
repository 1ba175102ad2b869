import { readItemId } from '#lib/fields/item/item-id.ts';
import { DETAIL_FIELDS } from '#lib/fields/item/projections.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { imageBody } from '#lib/server/image-body.ts';
import { created, runRoute } from '#lib/server/run-route.ts';
import { openScratch } from '#lib/storage/files/scratch.ts';
import { addImage } from '#lib/writes/editing/edit-images.ts';

export function POST(
  request: Request,
  { params }: RouteContext<'/api/v1/items/[id]/images'>,
): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const id = readItemId((await params).id);
    await using scratch = await openScratch(context.dataDir);
    const { file, fileName } = await imageBody(request, scratch.path);
    await addImage(context, id, file, fileName);
    return created(await getItem(context.em, { id }, DETAIL_FIELDS), `/api/v1/items/${id}`);
  });
}
