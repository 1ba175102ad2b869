import { stageFile, uploadSchema } from '#lib/import/wizard/stage-file.ts';
import { findStaging } from '#lib/import/wizard/staging.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';
import { sharedStorage } from '#lib/server/shared-storage.ts';

type Context = RouteContext<'/api/imports/[id]/files'>;

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async () => {
    const staging = await findStaging(sharedStorage().dataDir, (await params).id);
    const arrived = await stageFile(staging, queryOf(request, uploadSchema), request);
    return Response.json(arrived, { status: 201 });
  });
}
