import { type EntityManager, LockMode, raw } from '@mikro-orm/postgresql';
import { StagedFile } from '#entities/staged-file.ts';
import { StagedImport } from '#entities/staged-import.ts';
import { failure, type Outcome } from '#lib/basics/errors/outcome.ts';
import type { Progress } from '#lib/basics/progress.ts';
import type { ImportResult } from './commit-import.ts';
import { importCutOff, notRunYet, stillRunning, uploadsGone } from './import-failures.ts';

/** One try at storing an import. */
export interface Run {
  id: string;
  number: number;
}

export interface RunningImport {
  id: string;
  fileName: string;
}

interface RunStatus {
  progress: Progress | null;
  /** Undefined while it is running. */
  outcome: Outcome<ImportResult> | undefined;
}

/** Claims the import, so that only one server starts it. */
export function claimRun(em: EntityManager, id: string): Promise<Run> {
  return em.transactional(async (tx) => {
    const { run, isRunning } = await tx.findOneOrFail(
      StagedImport,
      { id, state: { $ne: 'stored' } },
      {
        fields: ['run', 'isRunning'],
        lockMode: LockMode.PESSIMISTIC_WRITE,
        failHandler: uploadsGone,
      },
    );
    if (isRunning) throw stillRunning();
    await tx.nativeUpdate(
      StagedImport,
      { id },
      {
        state: 'running',
        run: run + 1,
        heardAt: raw('now()'),
        rowsDone: null,
        rowsTotal: null,
        outcome: null,
      },
    );
    return { id, number: run + 1 };
  });
}

/** Records the heartbeat and progress. Returns false if the run has been cancelled. */
export async function reportRun(
  em: EntityManager,
  { id, number }: Run,
  progress: Progress | undefined,
): Promise<boolean> {
  const thisRun = { id, run: number };
  await em.nativeUpdate(StagedImport, thisRun, {
    heardAt: raw('now()'),
    usedAt: raw('now()'),
    rowsDone: progress?.done ?? null,
    rowsTotal: progress?.total ?? null,
  });
  return (await em.count(StagedImport, { ...thisRun, state: 'running' })) > 0;
}

export async function endRun(
  em: EntityManager,
  { id, number }: Run,
  outcome: Outcome<ImportResult>,
): Promise<void> {
  await em.nativeUpdate(
    StagedImport,
    { id, run: number },
    { state: outcome.ok ? 'stored' : 'failed', outcome: JSON.stringify(outcome) },
  );
}

/** Sets a flag, which the server running the import sees at its next heartbeat. */
export async function cancelRun(em: EntityManager, id: string): Promise<void> {
  await em.nativeUpdate(StagedImport, { id, state: 'running' }, { state: 'cancelling' });
}

export async function readRun(em: EntityManager, id: string): Promise<RunStatus> {
  const { run, isRunning, rowsDone, rowsTotal, outcome } = await em.findOneOrFail(
    StagedImport,
    { id },
    { fields: ['run', 'isRunning', 'rowsDone', 'rowsTotal', 'outcome'], failHandler: uploadsGone },
  );
  if (run === 0) throw notRunYet();
  const progress = typeof rowsTotal === 'number' ? { done: rowsDone ?? 0, total: rowsTotal } : null;
  if (outcome) return { progress, outcome: JSON.parse(outcome) as Outcome<ImportResult> };
  return { progress, outcome: isRunning ? undefined : failure(importCutOff()) };
}

export async function listRunningImports(em: EntityManager): Promise<RunningImport[]> {
  const tables = await em.find(
    StagedFile,
    { role: 'table', import: { isRunning: true } },
    { fields: ['import', 'name'], orderBy: { import: 'asc', id: 'asc' } },
  );
  // Of an import's tables, the one uploaded last is the one being imported.
  const latest = new Map(tables.map((table) => [table.import.id, table.name]));
  return Array.from(latest, ([id, fileName]) => ({ id, fileName }));
}
