import { Problem } from '#lib/basics/errors/problem.ts';

/** Reads no further than the limit, whatever length the request claims. */
export async function* limitedBody(
  request: Request | Response,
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
