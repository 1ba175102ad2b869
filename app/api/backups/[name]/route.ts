import { previewRestore } from '#lib/features/backup/browser/preview-restore.ts';
import { discardUpload } from '#lib/features/backup/browser/uploaded-backups.ts';
import { runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/backups/[name]'>;

export function GET(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'owner', async (context) =>
    previewRestore(context, (await params).name),
  );
}

export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'owner', async (context) => {
    await discardUpload(context, (await params).name);
    return new Response(null, { status: 204 });
  });
}
