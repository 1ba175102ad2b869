import { openOriginal } from '#lib/images/read-rendition.ts';
import { immutableFile, runRoute } from '#lib/server/run-route.ts';

/** Only ever a download, so that nothing inside an uploaded file can run as a page. */
export function GET(
  request: Request,
  { params }: RouteContext<'/images/[hash]/original'>,
): Promise<Response> {
  return runRoute(request, 'viewer', async (catalogue) => {
    const response = immutableFile(
      await openOriginal(catalogue, (await params).hash),
      'application/octet-stream',
    );
    response.headers.set('Content-Disposition', 'attachment');
    return response;
  });
}
