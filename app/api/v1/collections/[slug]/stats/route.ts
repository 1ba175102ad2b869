import { aggregateItems } from '#lib/reads/statistics/aggregate-items.ts';
import { statsSchema } from '#lib/reads/statistics/stats-query.ts';
import { runCountingRoute } from '#lib/server/run-counting-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/stats'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, statsSchema, aggregateItems);
}
