import { queryOf, runRoute } from '#lib/server/run-route.ts';
import { aggregateItems } from '#lib/stats/aggregate-items.ts';
import { statsSchema } from '#lib/stats/stats-query.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/stats'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) =>
    aggregateItems(em, (await params).slug, queryOf(request, statsSchema), request.signal),
  );
}
