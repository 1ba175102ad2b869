import { beginStaging } from '#lib/features/import/wizard/staging.ts';
import { created, runRoute } from '#lib/server/run-route.ts';

export function POST(request: Request): Promise<Response> {
  return runRoute(request, 'editor', async (context) => {
    const id = await beginStaging(context);
    return created({ id }, `/api/imports/${id}`);
  });
}
