import { suggestionSchema, suggestTerms } from '#lib/reads/facets/suggest-terms.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/suggestions'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => ({
    suggestions: await suggestTerms(em, (await params).slug, queryOf(request, suggestionSchema)),
  }));
}
