import { Problem } from '#lib/basics/errors/problem.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { countLost, surveyImages, suspectImages } from '#lib/features/backup/survey-images.ts';
import { backupChunks, describeLostImage } from '#lib/features/backup/write-backup.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { downloadResponse } from './download-response.ts';

export const MISSING_IMAGES_HEADER = 'Vitrine-Missing-Images';

/**
 * If images are missing, the file name and a header say so. If more turn out to be missing during
 * the download, the connection is broken off, and the next download reports them too.
 */
export async function downloadBackup(
  request: Request,
  context: RequestContext,
  readingMs?: number,
): Promise<Response> {
  let announced = 0;
  let lost = 0;

  async function* chunks(): AsyncGenerator<Buffer, void> {
    yield* backupChunks(context, {
      withImages: true,
      async survey(seen) {
        const survey = await surveyImages(seen, readingMs);
        announced = countLost(survey);
        return survey;
      },
      onLostImage(hash, fault) {
        lost += 1;
        suspectImages.add(hash);
        console.error(describeLostImage(hash, fault));
      },
    });
    if (lost > announced) {
      throw new Problem('conflict', `The downloaded backup lacks ${counted(lost, 'picture')}.`);
    }
  }

  const name = `vitrine-${new Date().toISOString().slice(0, 10)}`;
  const response = await downloadResponse(request, {
    fileName: `${name}.tar`,
    mediaType: 'application/x-tar',
    chunks: chunks(),
  });
  // The count is known only now, because the images are checked before the first chunk.
  response.headers.set(MISSING_IMAGES_HEADER, String(announced));
  if (announced > 0) {
    response.headers.set('Content-Disposition', `attachment; filename="${name}-INCOMPLETE.tar"`);
  }
  return response;
}
