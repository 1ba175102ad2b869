import type { EntityManager } from '@mikro-orm/postgresql';
import pLimit from 'p-limit';
import type { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import { perProcess } from '#lib/basics/process/per-process.ts';
import { queryOf, runRoute } from './run-route.ts';

const limitCounts = perProcess('countingTurns', () => pLimit(LIMITS.countsAtOnce));

type Count<Query> = (
  em: EntityManager,
  slug: string,
  query: Query,
  signal: AbortSignal,
) => Promise<object>;

/**
 * For reads that slow down as the collection grows. They are queued, because many at once would
 * hold every database connection, and a page of rows or a save would wait for seconds.
 */
export function inTurn<Result>(read: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return limitCounts(() => {
    signal?.throwIfAborted();
    return read();
  });
}

/** A route for such a read of one collection. */
export function runCountingRoute<Schema extends z.ZodObject>(
  request: Request,
  { params }: { params: Promise<{ slug: string }> },
  schema: Schema,
  count: Count<z.output<Schema>>,
): Promise<Response> {
  return runRoute(request, 'viewer', async ({ em }) => {
    const { slug } = await params;
    const query = queryOf(request, schema);
    return inTurn(() => count(em, slug, query, request.signal), request.signal);
  });
}
