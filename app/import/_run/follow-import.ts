import { callLongRoute } from '#app/_requests/call-route.ts';
import type { Watcher } from '#app/_requests/use-long-route.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { ImportResult } from '#lib/features/import/wizard/commit-import.ts';
import type { CommitRequest } from '#lib/features/import/wizard/wizard-request.ts';

export function importAddress(id: string): string {
  return `/api/imports/${encodeURIComponent(id)}`;
}

export function followImport(id: string, { onProgress, signal }: Watcher): Promise<ImportResult> {
  return callLongRoute(`${importAddress(id)}/commit`, { signal }, onProgress);
}

/** Aborting the watcher's signal stops the progress reports. The import keeps running. */
export async function startImport(
  id: string,
  request: CommitRequest,
  watcher: Watcher,
): Promise<ImportResult> {
  const { onProgress, signal } = watcher;
  const init = { method: 'POST', body: JSON.stringify({ ...request, keepRunning: true }), signal };
  try {
    return await callLongRoute(`${importAddress(id)}/commit`, init, onProgress);
  } catch (error) {
    if (signal.aborted || !(error instanceof Problem) || error.kind !== 'unavailable') throw error;
    // Perhaps only the connection broke, as when a proxy cuts a long answer short.
    return followImport(id, watcher).catch((second: unknown) => {
      throw second instanceof Problem && second.kind === 'not-found' ? error : second;
    });
  }
}
