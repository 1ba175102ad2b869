import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { describeCollection } from '#lib/reads/layouts/describe-collection.ts';
import { admit } from '#lib/server/caller.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';
import { collectionChangeSchema, editCollection } from '#lib/writes/collections/edit-collection.ts';

type Context = RouteContext<'/api/v1/collections/[slug]'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    queryOf(request, z.object({}));
    return describeCollection(em, (await params).slug);
  });
}

export function PATCH(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const { slug } = await params;
    const change = checkInput(collectionChangeSchema, await jsonBody(request));
    // As in Settings, the name and the currency are an owner's to change.
    if (change.name !== undefined || change.currency !== undefined) admit(request.headers, 'owner');
    await editCollection(context, slug, change);
    return describeCollection(context.em, slug);
  });
}
