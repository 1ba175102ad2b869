import { filterSchema } from '#lib/filters/item-filter.ts';
import { runCountingRoute } from '#lib/server/run-counting-route.ts';
import { loadOverview } from '#lib/stats/overview.ts';

type Context = RouteContext<'/api/statistics/[slug]/overview'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, filterSchema, loadOverview);
}
