import { EXPORT_FORMATS } from '#lib/features/export/export-formats.ts';
import { statsCsv } from '#lib/reads/statistics/stats-csv.ts';
import { groupingSchema } from '#lib/reads/statistics/stats-query.ts';
import { downloadResponse } from '#lib/server/download-response.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/v1/collections/[slug]/stats/csv'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    const { slug } = await params;
    return downloadResponse(request, {
      fileName: `${slug}-statistics.csv`,
      mediaType: EXPORT_FORMATS.csv.mediaType,
      chunks: statsCsv(em, slug, queryOf(request, groupingSchema)),
    });
  });
}
