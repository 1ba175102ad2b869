import { immutableFile, runRoute } from '#lib/server/run-route.ts';
import { openOriginal } from '#lib/storage/images/read-rendition.ts';

/** Only ever a download, so that nothing inside an uploaded file can run as a page. */
export function GET(
  request: Request,
  { params }: RouteContext<'/images/[hash]/original'>,
): Promise<Response> {
  return runRoute(request, 'viewer', async (context) => {
    const response = immutableFile(
      await openOriginal(context, (await params).hash),
      'application/octet-stream',
    );
    response.headers.set('Content-Disposition', 'attachment');
    return response;
  });
}
