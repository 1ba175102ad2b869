import { listValues, valuesSchema } from '#lib/reads/values/list-values.ts';
import { runCountingRoute } from '#lib/server/run-counting-route.ts';

type Context = RouteContext<'/api/fields/[slug]/values'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, valuesSchema, listValues);
}
