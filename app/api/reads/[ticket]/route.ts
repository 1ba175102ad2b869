import { cancelRead } from '#lib/db/run-sql.ts';
import { ticketSchema } from '#lib/db/ticket.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import { runRoute } from '#lib/server/run-route.ts';

type Context = RouteContext<'/api/reads/[ticket]'>;

export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    await cancelRead(em, checkInput(ticketSchema, (await params).ticket));
    return new Response(null, { status: 204 });
  });
}
