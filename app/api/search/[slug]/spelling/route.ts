import { filterSchema } from '#lib/filters/item-filter.ts';
import { suggestSpelling } from '#lib/search/spelling/suggest-spelling.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/search/[slug]/spelling'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) =>
    suggestSpelling(em, (await params).slug, queryOf(request, filterSchema), request.signal),
  );
}
