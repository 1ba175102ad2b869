import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { runSqlRow } from '#lib/storage/database/run-sql.ts';
import type { Archive } from '../archive/open-archive.ts';
import { rowsOf } from '../archive/rows-of.ts';

const STEPS_NAMED = 3;

const stepRow = z.object({ id: z.int(), created_at: z.string() });

export interface LaterSteps {
  count: number;
  /** The summaries of the latest few steps. */
  newest: string[];
}

/** The history steps that the archive lacks. Ids can be reused, so more than the id is compared. */
export async function laterSteps(em: EntityManager, archive: Archive): Promise<LaterSteps> {
  const saved = await Array.fromAsync(rowsOf(archive, 'operation'), (row) =>
    stepRow.parse(JSON.parse(row)),
  );
  return runSqlRow(
    em,
    sql<LaterSteps>`
      with later as (
        select id, created_at from operation
        except select * from json_to_recordset(${JSON.stringify(saved)}) as saved (id int, created_at timestamptz)
      )
      select (select count(*)::int from later) as count,
             to_json(array(
               select summary from later join operation using (id) order by id desc limit ${STEPS_NAMED}
             )) as newest`,
  );
}
