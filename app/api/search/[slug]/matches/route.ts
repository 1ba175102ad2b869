import { findMatches, matchesSchema } from '#lib/reads/search/find-matches.ts';
import { runCountingRoute } from '#lib/server/run-counting-route.ts';

type Context = RouteContext<'/api/search/[slug]/matches'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, matchesSchema, findMatches);
}
