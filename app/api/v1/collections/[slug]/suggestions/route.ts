import { suggestionSchema, suggestValues } from '#lib/reads/facets/suggest-values.ts';
import { runCountingRoute } from '#lib/server/run-counting-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/suggestions'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, suggestionSchema, suggestValues);
}
