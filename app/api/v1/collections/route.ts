import { z } from 'zod';
import { listCollections } from '#lib/reads/collections/list-collections.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { created, queryOf, runRoute } from '#lib/server/run-route.ts';
import { createCollection } from '#lib/writes/collections/edit-collection.ts';

export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    queryOf(request, z.object({}));
    return { collections: await listCollections(em) };
  });
}

export function POST(request: Request): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const { slug, name, currency } = await createCollection(context, await jsonBody(request));
    return created({ slug, name, currency, itemCount: 0 }, `/api/v1/collections/${slug}/items`);
  });
}
