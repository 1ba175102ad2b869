import type { Credentials } from '#lib/features/accounts/sessions.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runRoute } from '#lib/server/run-route.ts';
import { signInBrowser } from '#lib/server/session-cookie.ts';

/** Signs in over a page. After an action that sets a cookie, Next would draw the page anew. */
export function POST(request: Request): Promise<Response> {
  return runRoute(request, 'anyone', async (context) => {
    await signInBrowser(context, (await jsonBody(request)) as Credentials);
    return {};
  });
}
