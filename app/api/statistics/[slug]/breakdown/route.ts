import { runCountingRoute } from '#lib/server/run-counting-route.ts';
import { loadBreakdown } from '#lib/stats/breakdown.ts';
import { breakdownSchema } from '#lib/stats/stats-view.ts';

type Context = RouteContext<'/api/statistics/[slug]/breakdown'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, breakdownSchema, loadBreakdown);
}
