import { beginStaging } from '#lib/import/wizard/staging.ts';
import { created, runRoute } from '#lib/server/run-route.ts';

export function POST(request: Request): Promise<Response> {
  return runRoute(request, 'editor', async (catalogue) => {
    const id = await beginStaging(catalogue);
    return created({ id }, `/api/imports/${id}`);
  });
}
