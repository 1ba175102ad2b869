import { setTimeout as sleep } from 'node:timers/promises';
import type { EntityManager } from '@mikro-orm/postgresql';
import { failure, type Outcome, unwrap } from '#lib/basics/errors/outcome.ts';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import type { Progress } from '#lib/basics/progress.ts';
import { openContext, type Storage } from '#lib/storage/database/context.ts';
import type { ImportResult } from './commit-import.ts';
import { importStopped } from './import-failures.ts';
import { claimRun, endRun, readRun, reportRun, type Run } from './run-record.ts';
import { discardUploads } from './staging.ts';
import { commitInChildProcess, type CommitOrder } from './wizard-steps.ts';

const POLL_EVERY_MS = 300;

interface Heartbeat extends AsyncDisposable {
  note: (progress: Progress) => void;
  /** Fires when the run is cancelled, on whichever server. */
  unwanted: AbortSignal;
}

function startHeartbeat(em: EntityManager, run: Run): Heartbeat {
  const [ended, unwanted] = [new AbortController(), new AbortController()];
  let latest: Progress | undefined;

  async function beat(): Promise<void> {
    while (!ended.signal.aborted) {
      // A report that fails is no reason to stop: the import has connections of its own.
      const isWanted = await reportRun(em, run, latest).catch(() => true);
      if (!isWanted) unwanted.abort();
      await sleep(POLL_EVERY_MS, undefined, { signal: ended.signal }).catch(() => undefined);
    }
  }

  const beating = beat();
  return {
    note: (progress) => (latest = progress),
    unwanted: unwanted.signal,
    [Symbol.asyncDispose]() {
      ended.abort();
      return beating;
    },
  };
}

/** Runs the import here, and keeps its record up to date for those who follow it elsewhere. */
export async function runImport(
  storage: Storage,
  order: CommitOrder,
  report: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<ImportResult> {
  const context = openContext(storage);
  const run = await claimRun(context.em, order.id);
  await using heartbeat = startHeartbeat(context.em, run);
  const stop = signal ? AbortSignal.any([heartbeat.unwanted, signal]) : heartbeat.unwanted;

  function onProgress(progress: Progress): void {
    heartbeat.note(progress);
    report(progress);
  }
  const outcome: Outcome<ImportResult> = await commitInChildProcess(
    storage,
    order,
    onProgress,
    stop,
  ).then(
    (value) => ({ ok: true, value }),
    (error: unknown) => failure(stop.aborted ? importStopped() : toProblem(error)),
  );

  // The items may already be stored, so these must not fail the import. Leftovers are swept later.
  await endRun(context.em, run, outcome).catch(() => undefined);
  if (outcome.ok) await discardUploads(context, order.id).catch(() => undefined);
  return unwrap(outcome);
}

/** Reports the progress of an import that any server may be running, and returns its outcome. */
export async function followImport(
  em: EntityManager,
  id: string,
  report: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<ImportResult> {
  for (;;) {
    const { progress, outcome } = await readRun(em, id);
    if (outcome !== undefined) return unwrap(outcome);
    if (progress !== null) report(progress);
    await sleep(POLL_EVERY_MS, undefined, { signal });
  }
}
