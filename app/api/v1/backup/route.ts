import { z } from 'zod';
import { downloadBackup } from '#lib/server/download-backup.ts';
import { queryOf, runRoute } from '#lib/server/run-route.ts';

export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'owner', (context) => {
    queryOf(request, z.object({}));
    return downloadBackup(request, context);
  });
}
