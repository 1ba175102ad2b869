import { ping } from '#lib/db/ping.ts';
import { runRoute } from '#lib/server/run-route.ts';

export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'anyone', async ({ em }) => {
    await ping(em);
    return { status: 'ok' };
  });
}
