import { getItem } from '#lib/items/get-item.ts';
import { readItemId } from '#lib/items/item-id.ts';
import { DETAIL_FIELDS } from '#lib/projections/projections.ts';
import { runRoute } from '#lib/server/run-route.ts';
import { restoreItem } from '#lib/trash/trash-item.ts';

export function POST(
  request: Request,
  { params }: RouteContext<'/api/v1/items/[id]/restore'>,
): Promise<Response> {
  return runRoute(request, 'editor', async (catalogue) => {
    const id = readItemId((await params).id);
    await restoreItem(catalogue, id);
    return getItem(catalogue.em, { id }, DETAIL_FIELDS);
  });
}
