import { z } from 'zod';
import { createCollection } from '#lib/collections/edit-collection.ts';
import { listCollections } from '#lib/collections/list-collections.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { created, queryOf, runRoute } from '#lib/server/run-route.ts';

export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    queryOf(request, z.object({}));
    return { collections: await listCollections(em) };
  });
}

export function POST(request: Request): Promise<Response> {
  return runRoute(request, 'editor', async (catalogue) => {
    const { slug, name, currency } = await createCollection(catalogue, await jsonBody(request));
    return created({ slug, name, currency, itemCount: 0 }, `/api/v1/collections/${slug}/items`);
  });
}
