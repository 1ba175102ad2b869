import { openApiDocument } from '#lib/server/openapi/openapi-document.ts';
import { runRoute } from '#lib/server/run-route.ts';

export function GET(request: Request): Promise<Response> {
  return runRoute(request, 'viewer', () => Promise.resolve(openApiDocument()));
}
