import { itemsSchema, listItems } from '#lib/items/list-items.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/items'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, async ({ em }) => {
    const { fields, ...query } = queryOf(request, itemsSchema);
    return listItems(em, (await params).slug, query, fields);
  });
}
