import { addItem } from '#lib/editing/edit-item.ts';
import { writableValues } from '#lib/editing/writable-values.ts';
import { getItem } from '#lib/items/get-item.ts';
import { itemsSchema, listItems } from '#lib/items/list-items.ts';
import { DETAIL_FIELDS } from '#lib/projections/projections.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { created, queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/items'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    const { fields, ...query } = queryOf(request, itemsSchema);
    return listItems(em, (await params).slug, query, fields, request.signal);
  });
}

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (catalogue) => {
    const values = writableValues(await jsonBody(request));
    const { id } = await addItem(catalogue, (await params).slug, values);
    return created(await getItem(catalogue.em, { id }, DETAIL_FIELDS), `/api/v1/items/${id}`);
  });
}
