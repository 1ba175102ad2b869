import { queryOf, runRoute } from '#lib/server/run-route.ts';
import { loadBreakdown } from '#lib/stats/breakdown.ts';
import { breakdownSchema } from '#lib/stats/stats-view.ts';

type Context = RouteContext<'/api/statistics/[slug]/breakdown'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) =>
    loadBreakdown(em, (await params).slug, queryOf(request, breakdownSchema), request.signal),
  );
}
