import { listItems, listSchema } from '#lib/items/list-items.ts';
import { fieldsParameter } from '#lib/projections/fields-parameter.ts';
import { LIST_FIELDS } from '#lib/projections/projections.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/items'>;

const schema = listSchema.extend({ fields: fieldsParameter(LIST_FIELDS) });

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, async ({ em }) => {
    const { fields, ...query } = queryOf(request, schema);
    return listItems(em, (await params).slug, query, fields);
  });
}
