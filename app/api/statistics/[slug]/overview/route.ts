import { filterSchema } from '#lib/reads/filters/item-filter.ts';
import { loadOverview } from '#lib/reads/statistics/overview.ts';
import { runCountingRoute } from '#lib/server/run-counting-route.ts';

type Context = RouteContext<'/api/statistics/[slug]/overview'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, filterSchema, loadOverview);
}
