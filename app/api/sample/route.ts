import { loadSample } from '#lib/features/sample/load-sample.ts';
import { progressResponse } from '#lib/server/progress-response.ts';
import { runRoute } from '#lib/server/run-route.ts';

/** A route and not an action, because an action can neither report progress nor be cancelled. */
export function POST(request: Request): Promise<Response> {
  return runRoute(request, 'editor', (context) =>
    progressResponse(request, (report, signal) => loadSample(context, report, signal)),
  );
}
