import { beginStaging } from '#lib/import/wizard/staging.ts';
import { created, runRoute } from '#lib/server/run-route.ts';
import { sharedStorage } from '#lib/server/shared-storage.ts';

export function POST(request: Request): Promise<Response> {
  return runRoute(request, 'editor', async () => {
    const id = await beginStaging(sharedStorage().dataDir);
    return created({ id }, `/api/imports/${id}`);
  });
}
