import { discardStaging } from '#lib/features/import/wizard/staging.ts';
import { runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/imports/[id]'>;

export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    await discardStaging(context, (await params).id);
    return new Response(null, { status: 204 });
  });
}
