import { checkInput } from '#lib/errors/check-input.ts';
import { findStaging } from '#lib/import/wizard/staging.ts';
import { previewSchema } from '#lib/import/wizard/wizard-request.ts';
import { previewApart } from '#lib/import/wizard/wizard-steps.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/imports/[id]/preview'>;

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (catalogue) => {
    const id = await findStaging(catalogue.em, (await params).id);
    const choices = checkInput(previewSchema, await jsonBody(request));
    return previewApart(catalogue, id, choices, request.signal);
  });
}
