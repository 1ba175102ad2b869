import { loadBreakdown } from '#lib/reads/statistics/breakdown.ts';
import { breakdownSchema } from '#lib/reads/statistics/stats-view.ts';
import { runCountingRoute } from '#lib/server/run-counting-route.ts';

type Context = RouteContext<'/api/statistics/[slug]/breakdown'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, breakdownSchema, loadBreakdown);
}
