import { runCountingRoute } from '#lib/server/run-counting-route.ts';
import { aggregateItems } from '#lib/stats/aggregate-items.ts';
import { statsSchema } from '#lib/stats/stats-query.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/stats'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, statsSchema, aggregateItems);
}
