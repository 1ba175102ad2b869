import { stageFile, uploadSchema } from '#lib/import/wizard/stage-file.ts';
import { findStaging } from '#lib/import/wizard/staging.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/imports/[id]/files'>;

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (catalogue) => {
    const id = await findStaging(catalogue.em, (await params).id);
    const arrived = await stageFile(catalogue, id, queryOf(request, uploadSchema), request);
    return Response.json(arrived, { status: 201 });
  });
}
