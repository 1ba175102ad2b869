import { checkInput } from '#lib/basics/errors/check-input.ts';
import { readItemId } from '#lib/fields/item/item-id.ts';
import { DETAIL_FIELDS } from '#lib/fields/item/projections.ts';
import { seenVersionSchema, writableValues } from '#lib/fields/item/writable-values.ts';
import { detailSchema, getItem } from '#lib/reads/items/get-item.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';
import { updateItem } from '#lib/writes/editing/edit-item.ts';
import { trashItem } from '#lib/writes/trash/trash-item.ts';

type Context = RouteContext<'/api/v1/items/[id]'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) =>
    getItem(em, { id: readItemId((await params).id) }, queryOf(request, detailSchema).fields),
  );
}

export function PATCH(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const id = readItemId((await params).id);
    const body = await jsonBody(request);
    const { version } = checkInput(seenVersionSchema, body);
    await updateItem(context, { id, version }, writableValues(body));
    return getItem(context.em, { id }, DETAIL_FIELDS);
  });
}

export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    await trashItem(context, readItemId((await params).id));
    return new Response(null, { status: 204 });
  });
}
