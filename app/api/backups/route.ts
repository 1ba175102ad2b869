import { backupStatus } from '#lib/features/backup/browser/backup-status.ts';
import { storeUpload } from '#lib/features/backup/browser/uploaded-backups.ts';
import { created, runRoute } from '#lib/server/run-route.ts';

/** Loaded apart from the page, because the second place may be slow to answer. */
export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'owner', backupStatus);
}

export function POST(request: Request): Promise<Response> {
  return runRoute(request, 'owner', async (context) => {
    const name = await storeUpload(context, request);
    return created({ name }, `/api/backups/${name}`);
  });
}
