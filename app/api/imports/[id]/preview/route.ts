import { checkInput } from '#lib/errors/check-input.ts';
import { findStaging } from '#lib/import/wizard/staging.ts';
import { previewSchema } from '#lib/import/wizard/wizard-request.ts';
import { previewApart } from '#lib/import/wizard/wizard-steps.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runRoute } from '#lib/server/run-route.ts';
import { sharedStorage } from '#lib/server/shared-storage.ts';

type Context = RouteContext<'/api/imports/[id]/preview'>;

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (catalogue) => {
    const staging = await findStaging(sharedStorage().dataDir, (await params).id);
    const job = { staging, request: checkInput(previewSchema, await jsonBody(request)) };
    return previewApart(catalogue, job, request.signal);
  });
}
