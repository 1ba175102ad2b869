import { readItemId } from '#lib/fields/item/item-id.ts';
import { DETAIL_FIELDS } from '#lib/fields/item/projections.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { runRoute } from '#lib/server/run-route.ts';
import { restoreItem } from '#lib/writes/trash/trash-item.ts';

export function POST(
  request: Request,
  { params }: RouteContext<'/api/v1/items/[id]/restore'>,
): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const id = readItemId((await params).id);
    await restoreItem(context, id);
    return getItem(context.em, { id }, DETAIL_FIELDS);
  });
}
