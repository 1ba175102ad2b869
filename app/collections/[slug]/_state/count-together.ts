import { afterActions } from '#app/_requests/action-queue.ts';
import { callRoute } from '#app/_requests/call-route.ts';
import type { FacetName, FacetResult } from '#lib/reads/facets/facet-query.ts';

interface Batch {
  /** The facets that each caller still waits for. */
  callers: Map<AbortSignal, FacetName>;
  request: AbortController;
  result: Promise<FacetResult>;
}

/** The batches that are not sent yet, by their address. */
const waiting = new Map<string, Batch>();

function startBatch(url: string): Batch {
  const callers = new Map<AbortSignal, FacetName>();
  const request = new AbortController();
  const result = afterActions().then(() => {
    if (waiting.get(url)?.request === request) waiting.delete(url);
    const facets = new URLSearchParams({ facets: [...callers.values()].join(',') }).toString();
    return callRoute<FacetResult>(`${url}&${facets}`, { signal: request.signal });
  });
  return { callers, request, result };
}

/**
 * Counts a facet once the rows have come. All that were asked for by then share one request, and so
 * one pass over the items. It is aborted when the last of its callers leaves.
 */
export function countTogether(
  url: string,
  facet: FacetName,
  signal: AbortSignal,
): Promise<FacetResult> {
  const open = waiting.get(url);
  const batch = open === undefined || open.request.signal.aborted ? startBatch(url) : open;
  waiting.set(url, batch);
  batch.callers.set(signal, facet);
  signal.addEventListener('abort', () => {
    batch.callers.delete(signal);
    if (batch.callers.size === 0) batch.request.abort();
  });
  return batch.result;
}
