import { immutableFile, runRoute } from '#lib/server/run-route.ts';
import { readRendition } from '#lib/storage/images/read-rendition.ts';

type Context = RouteContext<'/images/[hash]/[file]'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ files }) => {
    const { hash, file } = await params;
    return immutableFile(await readRendition(files, hash, file), 'image/webp');
  });
}
