import type { Credentials } from '#lib/features/accounts/sessions.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runRoute } from '#lib/server/run-route.ts';
import { signInBrowser } from '#lib/server/session-cookie.ts';

/** Signs in without leaving the page. Next re-renders the page after an action that sets a cookie. */
export function POST(request: Request): Promise<Response> {
  return runRoute(request, 'anyone', async (context) => {
    await signInBrowser(context, (await jsonBody(request)) as Credentials);
    return {};
  });
}
