import { checkInput } from '#lib/basics/errors/check-input.ts';
import { queryIdSchema } from '#lib/basics/query-id.ts';
import { runRoute } from '#lib/server/run-route.ts';
import { cancelRead } from '#lib/storage/database/run-sql.ts';

type Context = RouteContext<'/api/reads/[queryId]'>;

export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    await cancelRead(em, checkInput(queryIdSchema, (await params).queryId));
    return new Response(null, { status: 204 });
  });
}
