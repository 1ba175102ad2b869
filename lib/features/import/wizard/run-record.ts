import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { failure, type Outcome } from '#lib/basics/errors/outcome.ts';
import type { Progress } from '#lib/basics/progress.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import type { ImportResult } from './commit-import.ts';
import { importCutOff, notRunYet, stillRunning, uploadsGone } from './import-failures.ts';

/** A run counts as ended once its server has sent no heartbeat for this long. */
export const IS_RUNNING = sql`(
  state in ('running', 'cancelling') and heard_at > now() - interval '30 seconds'
)`;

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
export async function claimRun(em: EntityManager, id: string): Promise<Run> {
  const [run] = await runSql(
    em,
    sql<Run>`
      update staged_import
      set state = 'running', run = run + 1, heard_at = now(),
          rows_done = null, rows_total = null, outcome = null
      where id = ${id} and state <> 'stored' and not ${IS_RUNNING}
      returning id, run as number`,
  );
  if (run !== undefined) return run;
  const open = await runSql(
    em,
    sql`select from staged_import where id = ${id} and state <> 'stored'`,
  );
  throw open.length > 0 ? stillRunning() : uploadsGone();
}

/** Records the heartbeat and progress. Returns false if the run has been cancelled. */
export async function reportRun(
  em: EntityManager,
  { id, number }: Run,
  progress: Progress | undefined,
): Promise<boolean> {
  const [record] = await runSql(
    em,
    sql<{ state: string }>`
      update staged_import
      set heard_at = now(), used_at = now(),
          rows_done = ${progress?.done ?? null}, rows_total = ${progress?.total ?? null}
      where id = ${id} and run = ${number}
      returning state`,
  );
  return record?.state === 'running';
}

export async function endRun(
  em: EntityManager,
  { id, number }: Run,
  outcome: Outcome<ImportResult>,
): Promise<void> {
  await runSql(
    em,
    sql`update staged_import
        set state = ${outcome.ok ? 'stored' : 'failed'}, outcome = ${JSON.stringify(outcome)}
        where id = ${id} and run = ${number}`,
  );
}

/** Sets a flag, which the server running the import sees at its next heartbeat. */
export async function cancelRun(em: EntityManager, id: string): Promise<void> {
  await runSql(
    em,
    sql`update staged_import set state = 'cancelling' where id = ${id} and state = 'running'`,
  );
}

export async function readRun(em: EntityManager, id: string): Promise<RunStatus> {
  const [record] = await runSql(
    em,
    sql<{ run: number; isRunning: boolean; progress: Progress | null; outcome: string | null }>`
      select run, ${IS_RUNNING} as "isRunning", outcome,
             case when rows_total is not null
               then json_build_object('done', rows_done, 'total', rows_total)
             end as progress
      from staged_import where id = ${id}`,
  );
  if (record === undefined) throw uploadsGone();
  const { run, isRunning, progress, outcome } = record;
  if (run === 0) throw notRunYet();
  if (outcome !== null) return { progress, outcome: JSON.parse(outcome) as Outcome<ImportResult> };
  return { progress, outcome: isRunning ? undefined : failure(importCutOff()) };
}

export function listRunningImports(em: EntityManager): Promise<RunningImport[]> {
  return runSql(
    em,
    sql<RunningImport>`
      select distinct on (import_id) import_id as id, name as "fileName"
      from staged_import join staged_file on import_id = staged_import.id and role = 'table'
      where ${IS_RUNNING}
      order by import_id, staged_file.id desc`,
  );
}
