import { ReadableStream } from 'node:stream/web';
import type { z } from 'zod';
import { problemDocument, problemHeaders } from '#lib/basics/errors/problem-document.ts';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import type { StreamedFile } from '#lib/storage/files/file-store.ts';
import { type Access, admit, isFromOwnPage, type CallerContext } from './caller.ts';

/** By convention, the status for a client that left before the answer. Nobody receives it. */
const CLIENT_LEFT = 499;
const NOT_CACHED = { 'Cache-Control': 'no-store' };

/** The way in for every route. The work returns a Response, or a value to send as JSON. */
export async function runRoute(
  request: Request,
  needed: Access,
  work: (context: CallerContext) => Promise<object> | Response,
): Promise<Response> {
  try {
    const waitsForImports = !isFromOwnPage(request.headers);
    const answer = await work({ ...admit(request.headers, needed), waitsForImports });
    return answer instanceof Response ? answer : Response.json(answer, { headers: NOT_CACHED });
  } catch (error) {
    if (request.signal.aborted) return new Response(null, { status: CLIENT_LEFT });
    const { kind, message } = toProblem(error);
    const problem = problemDocument(kind, message);
    return Response.json(problem, {
      status: problem.status,
      headers: problemHeaders(kind),
    });
  }
}

export function queryOf<Schema extends z.ZodObject>(
  request: Request,
  schema: Schema,
): z.output<Schema> {
  return parseQuery(schema, new URL(request.url).search);
}

/** A cacheable response for a file whose URL changes with its content. Proxies may not cache it. */
export function immutableFile(file: Buffer | StreamedFile, mediaType: string): Response {
  const [body, size] = Buffer.isBuffer(file)
    ? [new Uint8Array(file), file.length]
    : [ReadableStream.from(file.chunks) as BodyInit, file.size];
  return new Response(body, {
    headers: {
      'Content-Type': mediaType,
      'Content-Length': String(size),
      'Cache-Control': 'private, max-age=31536000, immutable',
    },
  });
}

export function created(value: object, location: string): Response {
  return Response.json(value, { status: 201, headers: { ...NOT_CACHED, Location: location } });
}
