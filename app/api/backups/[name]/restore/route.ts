import { restoreNamedBackup } from '#lib/features/backup/browser/restore-named-backup.ts';
import { progressResponse } from '#lib/server/progress-response.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runRoute } from '#lib/server/run-route.ts';
import { sharedStorage } from '#lib/server/shared-storage.ts';

type Context = RouteContext<'/api/backups/[name]/restore'>;

export function POST(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'owner', async () => {
    const { name } = await params;
    const { allowMissingImages } = await jsonBody(request);
    return progressResponse(request, (onProgress, signal) =>
      restoreNamedBackup(sharedStorage(), name, {
        allowMissingImages: allowMissingImages === true,
        onProgress,
        signal,
      }),
    );
  });
}
