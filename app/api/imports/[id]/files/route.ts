import { stageFile, uploadSchema } from '#lib/features/import/wizard/stage-file.ts';
import { findStaging } from '#lib/features/import/wizard/staging.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/imports/[id]/files'>;

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const id = await findStaging(context.em, (await params).id);
    const arrived = await stageFile(context, id, queryOf(request, uploadSchema), request);
    return Response.json(arrived, { status: 201 });
  });
}
