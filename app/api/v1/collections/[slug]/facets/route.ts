import { countFacets } from '#lib/facets/count-facets.ts';
import { facetSchema } from '#lib/facets/facet-query.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/facets'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) =>
    countFacets(em, (await params).slug, queryOf(request, facetSchema), request.signal),
  );
}
