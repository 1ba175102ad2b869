// The program of the process that `runInChildProcess` starts. It does one job, and ends.
import { once } from 'node:events';
import { failure } from '#lib/basics/errors/outcome.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { interruptSignal } from '#lib/basics/process/interrupt-signal.ts';
import { collectGarbageSooner } from '#lib/basics/process/memory.ts';
import type { Progress, ProgressLine } from '#lib/basics/progress.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { forBrowser } from './browser-wording.ts';
import type { ImportResult } from './commit-import.ts';
import { importStopped } from './import-failures.ts';
import { type ImportPreview, previewImport } from './preview-import.ts';
import type { Job, JobOf } from './run-in-child-process.ts';

collectGarbageSooner();

/** Longer than the throttle in `progressResponse`, so that no report is dropped, not even the last. */
const REPORT_EVERY_MS = 250;

const askedToStop = new AbortController();
const signal = AbortSignal.any([interruptSignal(), askedToStop.signal]);

function send(line: ProgressLine<unknown>): Promise<unknown> {
  return new Promise((resolve) => process.send?.(line, resolve));
}

/** The database code is loaded late, since the preview for a new collection starts sooner without it. */
async function connect(job: Job, opened: AsyncDisposableStack): Promise<RequestContext> {
  const { openPool } = await import('#lib/storage/database/pool.ts');
  const { openContext } = await import('#lib/storage/database/context.ts');
  const pool = opened.adopt(await openPool({ url: job.databaseUrl }), (each) => each.end());
  return openContext({ ...job.staging, pool }, job.kind === 'commit' ? job.actor : undefined);
}

async function preview(job: JobOf<'preview'>): Promise<ImportPreview> {
  await using opened = new AsyncDisposableStack();
  const context = job.collection && (await connect(job, opened));
  return await previewImport(job, context?.em, signal);
}

async function commit(job: JobOf<'commit'>): Promise<ImportResult> {
  const { commitImport } = await import('./commit-import.ts');
  await using opened = new AsyncDisposableStack();
  const context = await connect(job, opened);
  let progress: Progress | undefined;
  opened.use(setInterval(() => progress && void send({ progress }), REPORT_EVERY_MS));
  return await commitImport(context, job, (latest) => (progress = latest), signal);
}

// If the server dies, the import exits too, and PostgreSQL rolls it back.
process.on('disconnect', () => process.exit());

process.on('message', (message) => message === 'stop' && askedToStop.abort());

const [job] = (await once(process, 'message')) as [Job];
try {
  const value = job.kind === 'commit' ? await commit(job) : await preview(job);
  await send({ outcome: { ok: true, value } });
} catch (error) {
  const { kind, message, fields } = signal.aborted ? importStopped() : toProblem(error);
  await send({ outcome: failure(new Problem(kind, forBrowser(message), { fields })) });
}
process.exit();
