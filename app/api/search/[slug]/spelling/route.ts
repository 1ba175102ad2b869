import { filterSchema } from '#lib/reads/filters/item-filter.ts';
import { suggestSpelling } from '#lib/reads/search/spelling/suggest-spelling.ts';
import { runCountingRoute } from '#lib/server/run-counting-route.ts';

type Context = RouteContext<'/api/search/[slug]/spelling'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, filterSchema, suggestSpelling);
}
