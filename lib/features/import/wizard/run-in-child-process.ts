import { once } from 'node:events';
import { type Outcome, unwrap } from '#lib/basics/errors/outcome.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { programFile } from '#lib/basics/process/app-files.ts';
import type { Progress, ProgressLine } from '#lib/basics/progress.ts';
import type { CommitJob, ImportResult } from './commit-import.ts';
import type { ImportPreview, PreviewJob } from './preview-import.ts';

/** Parsing a workbook cannot be interrupted, so a process that does not stop is killed. */
const GRACE_MS = 2_000;

export type Job =
  | (PreviewJob & { kind: 'preview'; databaseUrl: string })
  | (CommitJob & { kind: 'commit'; databaseUrl: string; actor: string });

export type JobOf<Kind> = Job & { kind: Kind };

interface Results {
  preview: ImportPreview;
  commit: ImportResult;
}

/**
 * Runs the job in a child process, so that the server stays responsive, and survives a file that
 * exhausts memory.
 */
export async function runInChildProcess<Kind extends Job['kind']>(
  job: JobOf<Kind>,
  signal: AbortSignal,
  report?: (progress: Progress) => void,
): Promise<Results[Kind]> {
  signal.throwIfAborted();
  // Looked up at run time, so that the bundler leaves the program's path alone.
  const { fork } = process.getBuiltinModule('node:child_process');
  const child = fork(programFile('lib/features/import/wizard/import-process.ts'), { execArgv: [] });

  let outcome: Outcome<Results[Kind]> | undefined;
  child.on('message', (message) => {
    const line = message as ProgressLine<Results[Kind]>;
    if ('outcome' in line) outcome = line.outcome;
    else report?.(line.progress);
  });
  function stop(): void {
    // Asked by a message, since on Windows a signal ends the process before it can clean up.
    child.send('stop', () => undefined);
    setTimeout(() => child.kill('SIGKILL'), GRACE_MS).unref();
  }

  signal.addEventListener('abort', stop);
  try {
    child.send(job);
    await once(child, 'close');
  } finally {
    signal.removeEventListener('abort', stop);
  }
  if (outcome !== undefined) return unwrap(outcome);
  signal.throwIfAborted();
  throw new Problem('unavailable', 'The import ended early. The machine may be out of memory.');
}
