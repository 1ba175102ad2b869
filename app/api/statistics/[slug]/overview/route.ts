import { filterSchema } from '#lib/filters/item-filter.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';
import { loadOverview } from '#lib/stats/overview.ts';

type Context = RouteContext<'/api/statistics/[slug]/overview'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) =>
    loadOverview(em, (await params).slug, queryOf(request, filterSchema), request.signal),
  );
}
