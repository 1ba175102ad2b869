import { countFacets } from '#lib/reads/facets/count-facets.ts';
import { facetSchema } from '#lib/reads/facets/facet-query.ts';
import { runCountingRoute } from '#lib/server/run-counting-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/facets'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, facetSchema, countFacets);
}
