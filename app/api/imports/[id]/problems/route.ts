import { EXPORT_FORMATS } from '#lib/features/export/export-formats.ts';
import { problemChunks } from '#lib/features/import/wizard/problem-file.ts';
import { findStaging } from '#lib/features/import/wizard/staging.ts';
import { downloadResponse } from '#lib/server/download-response.ts';
import { runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/imports/[id]/problems'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'editor', async (context) =>
    downloadResponse(request, {
      fileName: 'import-problems.csv',
      mediaType: EXPORT_FORMATS.csv.mediaType,
      chunks: problemChunks(context, await findStaging(context.em, (await params).id)),
    }),
  );
}
