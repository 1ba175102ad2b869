import { z } from 'zod';
import { updateItem } from '#lib/editing/edit-item.ts';
import { writableValues } from '#lib/editing/writable-values.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import { getItem } from '#lib/items/get-item.ts';
import { idSchema, readItemId } from '#lib/items/item-id.ts';
import { fieldsParameter } from '#lib/projections/fields-parameter.ts';
import { DETAIL_FIELDS } from '#lib/projections/projections.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';
import { trashItem } from '#lib/trash/trash-item.ts';

type Context = RouteContext<'/api/v1/items/[id]'>;

const schema = z.object({ fields: fieldsParameter(DETAIL_FIELDS) });

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, async ({ em }) =>
    getItem(em, { id: readItemId((await params).id) }, queryOf(request, schema).fields),
  );
}

export function PATCH(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, async (catalogue) => {
    const id = readItemId((await params).id);
    const body = await jsonBody(request);
    const { version } = checkInput(z.object({ version: idSchema }), body);
    await updateItem(catalogue, { id, version }, writableValues(body));
    return getItem(catalogue.em, { id }, DETAIL_FIELDS);
  });
}

export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, async (catalogue) => {
    await trashItem(catalogue, readItemId((await params).id));
    return new Response(null, { status: 204 });
  });
}
