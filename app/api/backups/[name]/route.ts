import { previewRestore } from '#lib/backup/browser/preview-restore.ts';
import { discardUpload } from '#lib/backup/browser/uploaded-backups.ts';
import { runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/backups/[name]'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'owner', async (catalogue) =>
    previewRestore(catalogue, (await params).name),
  );
}

export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'owner', async (catalogue) => {
    await discardUpload(catalogue, (await params).name);
    return new Response(null, { status: 204 });
  });
}
