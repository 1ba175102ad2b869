import { readFlag } from '#lib/basics/countries/read-flag.ts';
import { immutableFile, runRoute } from '#lib/server/run-route.ts';

export function GET(
  request: Request,
  { params }: RouteContext<'/flags/[file]'>,
): Promise<Response> {
  return runRoute(request, 'viewer', async () =>
    immutableFile(await readFlag((await params).file), 'image/svg+xml'),
  );
}
