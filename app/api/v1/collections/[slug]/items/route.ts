import { DETAIL_FIELDS } from '#lib/fields/item/projections.ts';
import { writableValues } from '#lib/fields/item/writable-values.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { itemsSchema, listItems } from '#lib/reads/items/list-items.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { created, queryOf, runRoute } from '#lib/server/run-route.ts';
import { addItem } from '#lib/writes/editing/edit-item.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/items'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    const { fields, ...query } = queryOf(request, itemsSchema);
    return listItems(em, (await params).slug, query, fields, request.signal);
  });
}

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const values = writableValues(await jsonBody(request));
    const { id } = await addItem(context, (await params).slug, values);
    return created(await getItem(context.em, { id }, DETAIL_FIELDS), `/api/v1/items/${id}`);
  });
}
