import { z } from 'zod';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { created, queryOf, runRoute } from '#lib/server/run-route.ts';
import { addField } from '#lib/writes/custom-fields/add-field.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/fields'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    queryOf(request, z.object({}));
    return { fields: (await getCollection(em, (await params).slug)).customFields };
  });
}

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const { slug } = await params;
    const { field } = await addField(context, slug, await jsonBody(request));
    return created(field, `/api/v1/collections/${slug}/fields`);
  });
}
