import { checkInput } from '#lib/basics/errors/check-input.ts';
import { followImport, runImport } from '#lib/features/import/wizard/run-import.ts';
import { cancelRun } from '#lib/features/import/wizard/run-record.ts';
import { findStaging } from '#lib/features/import/wizard/staging.ts';
import { commitSchema } from '#lib/features/import/wizard/wizard-request.ts';
import { progressResponse } from '#lib/server/progress-response.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runRoute } from '#lib/server/run-route.ts';
import { sharedStorage } from '#lib/server/shared-storage.ts';

type Context = RouteContext<'/api/imports/[id]/commit'>;

/** Starts the import. */
export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async ({ em, actor }) => {
    const id = await findStaging(em, (await params).id);
    const order = { id, actor, request: checkInput(commitSchema, await jsonBody(request)) };
    return progressResponse(request, (report, left) =>
      runImport(sharedStorage(), order, report, order.request.keepRunning ? undefined : left),
    );
  });
}

/** Streams the progress and outcome of a running import, in the same format as POST. */
export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async ({ em }) => {
    const id = await findStaging(em, (await params).id);
    return progressResponse(request, (report, left) => followImport(em, id, report, left));
  });
}

/** Asks the import to stop. The progress stream tells whether it stopped before it was stored. */
export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async ({ em }) => {
    await cancelRun(em, await findStaging(em, (await params).id));
    return Response.json({}, { status: 202 });
  });
}
