import { json } from 'node:stream/consumers';
import { formatMegabytes, LIMITS } from '#lib/config/limits.ts';
import { Problem } from '#lib/errors/problem.ts';

/** Reads no further than the limit, whatever length the request claims. */
export async function* limitedBody(
  request: Request,
  limit: number,
  refusal: string,
): AsyncGenerator<Uint8Array> {
  if (Number(request.headers.get('content-length')) > limit) {
    throw new Problem('too-large', refusal);
  }
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size > limit) throw new Problem('too-large', refusal);
    yield chunk;
  }
}

export async function jsonBody(request: Request): Promise<Record<string, unknown>> {
  const refusal = `The body is larger than the limit of ${formatMegabytes(LIMITS.bodyBytes)}.`;
  const body = await json(limitedBody(request, LIMITS.bodyBytes, refusal)).catch(
    (error: unknown) => {
      if (error instanceof SyntaxError) return null;
      throw error;
    },
  );
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw new Problem('malformed', 'The body must be a JSON object.');
  }
  return body as Record<string, unknown>;
}
