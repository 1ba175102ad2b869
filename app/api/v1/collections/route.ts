import { z } from 'zod';
import { listCollections } from '#lib/collections/list-collections.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

export function GET(request: Request): Promise<Response> {
  return runRoute(request, async ({ em }) => {
    queryOf(request, z.object({}));
    return { collections: await listCollections(em) };
  });
}
