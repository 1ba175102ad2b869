import { runRoute } from '#lib/server/run-route.ts';
import { ping } from '#lib/storage/database/ping.ts';

export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'anyone', async ({ em }) => {
    await ping(em);
    return { status: 'ok' };
  });
}
