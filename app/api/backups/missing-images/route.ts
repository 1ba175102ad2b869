import { countLost, surveyImages } from '#lib/features/backup/survey-images.ts';
import { runRoute } from '#lib/server/run-route.ts';

/** How many originals a backup would lack, since a page cannot see the headers of a download. */
export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'owner', async (context) => ({
    count: countLost(await surveyImages(context)),
  }));
}
