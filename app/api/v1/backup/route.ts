import { z } from 'zod';
import { backupChunks, describeLostImage } from '#lib/backup/write-backup.ts';
import { downloadResponse } from '#lib/server/download-response.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'owner', (catalogue) => {
    queryOf(request, z.object({}));
    return downloadResponse(request, {
      fileName: `vitrine-${new Date().toISOString().slice(0, 10)}.tar`,
      mediaType: 'application/x-tar',
      chunks: backupChunks(catalogue, {
        withImages: true,
        onLostImage: (hash, fault) => console.error(describeLostImage(hash, fault)),
      }),
    });
  });
}
