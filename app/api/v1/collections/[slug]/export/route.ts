import { EXPORT_FORMATS } from '#lib/features/export/export-formats.ts';
import { exportItems } from '#lib/features/export/export-items.ts';
import { exportSchema } from '#lib/features/export/export-query.ts';
import { downloadResponse } from '#lib/server/download-response.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/export'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    const { slug } = await params;
    const query = queryOf(request, exportSchema);
    return downloadResponse(request, {
      fileName: `${slug}.${query.format}`,
      mediaType: EXPORT_FORMATS[query.format].mediaType,
      chunks: exportItems(em, slug, query),
    });
  });
}
