import { checkInput } from '#lib/basics/errors/check-input.ts';
import { findStaging } from '#lib/features/import/wizard/staging.ts';
import { previewSchema } from '#lib/features/import/wizard/wizard-request.ts';
import { previewInChildProcess } from '#lib/features/import/wizard/wizard-steps.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runRoute } from '#lib/server/run-route.ts';
import { sharedStorage } from '#lib/server/shared-storage.ts';

type Context = RouteContext<'/api/imports/[id]/preview'>;

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const id = await findStaging(context.em, (await params).id);
    const choices = checkInput(previewSchema, await jsonBody(request));
    return previewInChildProcess(sharedStorage(), id, choices, request.signal);
  });
}
