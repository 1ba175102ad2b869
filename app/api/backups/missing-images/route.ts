import { countLost, surveyImages } from '#lib/backup/survey-images.ts';
import { runRoute } from '#lib/server/run-route.ts';

/** How many originals a backup would lack, since a page cannot see the headers of a download. */
export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'owner', async (catalogue) => ({
    count: countLost(await surveyImages(catalogue)),
  }));
}
