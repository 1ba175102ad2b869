import { previewSchema } from '#lib/features/convert/field-change.ts';
import { previewConversion } from '#lib/features/convert/preview-conversion.ts';
import { runCountingRoute } from '#lib/server/run-counting-route.ts';

type Context = RouteContext<'/api/fields/[slug]/conversion'>;

export function GET(request: Request, context: Context): Promise<Response> {
  return runCountingRoute(request, context, previewSchema, previewConversion);
}
