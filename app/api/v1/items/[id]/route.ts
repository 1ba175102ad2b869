import { z } from 'zod';
import { getItem } from '#lib/items/get-item.ts';
import { readItemId } from '#lib/items/item-id.ts';
import { fieldsParameter } from '#lib/projections/fields-parameter.ts';
import { DETAIL_FIELDS } from '#lib/projections/projections.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/v1/items/[id]'>;

const schema = z.object({ fields: fieldsParameter(DETAIL_FIELDS) });

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, async ({ em }) =>
    getItem(em, { id: readItemId((await params).id) }, queryOf(request, schema).fields),
  );
}
