import { addImage } from '#lib/editing/edit-images.ts';
import { openScratch } from '#lib/files/scratch.ts';
import { getItem } from '#lib/items/get-item.ts';
import { readItemId } from '#lib/items/item-id.ts';
import { DETAIL_FIELDS } from '#lib/projections/projections.ts';
import { imageBody } from '#lib/server/image-body.ts';
import { created, runRoute } from '#lib/server/run-route.ts';

export function POST(
  request: Request,
  { params }: RouteContext<'/api/v1/items/[id]/images'>,
): Promise<Response> {
  return runRoute(request, 'editor', async (catalogue) => {
    const id = readItemId((await params).id);
    await using scratch = await openScratch(catalogue.dataDir);
    const { file, fileName } = await imageBody(request, scratch.path);
    await addImage(catalogue, id, file, fileName);
    return created(await getItem(catalogue.em, { id }, DETAIL_FIELDS), `/api/v1/items/${id}`);
  });
}
