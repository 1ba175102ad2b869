import { changeField } from '#lib/features/convert/change-field.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/fields/[key]'>;

export function PATCH(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const { slug, key } = await params;
    return (await changeField(context, slug, key, await jsonBody(request))).field;
  });
}
