import { checkInput } from '#lib/errors/check-input.ts';
import { findStaging } from '#lib/import/wizard/staging.ts';
import { commitSchema } from '#lib/import/wizard/wizard-request.ts';
import { commitApart } from '#lib/import/wizard/wizard-steps.ts';
import { progressResponse } from '#lib/server/progress-response.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runRoute } from '#lib/server/run-route.ts';
import { sharedStorage } from '#lib/server/shared-storage.ts';

type Context = RouteContext<'/api/imports/[id]/commit'>;

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async ({ actor }) => {
    const storage = sharedStorage();
    const staging = await findStaging(storage.dataDir, (await params).id);
    const job = { staging, actor, request: checkInput(commitSchema, await jsonBody(request)) };
    return progressResponse(request, (report, signal) => commitApart(storage, job, report, signal));
  });
}
