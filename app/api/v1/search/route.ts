import { searchEverything, searchSchema } from '#lib/reads/search/search-everything.ts';
import { inTurn } from '#lib/server/run-counting-route.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    const query = queryOf(request, searchSchema);
    const { signal } = request;
    return { items: await inTurn(() => searchEverything(em, query, signal), signal) };
  });
}
