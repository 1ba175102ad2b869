import { updateItem } from '#lib/editing/edit-item.ts';
import { seenVersionSchema, writableValues } from '#lib/editing/writable-values.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import { detailSchema, getItem } from '#lib/items/get-item.ts';
import { readItemId } from '#lib/items/item-id.ts';
import { DETAIL_FIELDS } from '#lib/projections/projections.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';
import { trashItem } from '#lib/trash/trash-item.ts';

type Context = RouteContext<'/api/v1/items/[id]'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) =>
    getItem(em, { id: readItemId((await params).id) }, queryOf(request, detailSchema).fields),
  );
}

export function PATCH(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (catalogue) => {
    const id = readItemId((await params).id);
    const body = await jsonBody(request);
    const { version } = checkInput(seenVersionSchema, body);
    await updateItem(catalogue, { id, version }, writableValues(body));
    return getItem(catalogue.em, { id }, DETAIL_FIELDS);
  });
}

export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (catalogue) => {
    await trashItem(catalogue, readItemId((await params).id));
    return new Response(null, { status: 204 });
  });
}
