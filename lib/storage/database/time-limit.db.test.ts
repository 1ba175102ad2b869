import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { operate } from '#lib/writes/operations/operate.ts';
import { testStorage } from '#testing/test-storage.ts';
import { openLongSnapshot, openSnapshot } from './open-snapshot.ts';
import { refreshStatistics } from './refresh-statistics.ts';
import { runSql, runSqlRow } from './run-sql.ts';

const context = await testStorage();

async function limitIn(em) {
  return (await runSqlRow(em, sql`show statement_timeout`)).statement_timeout;
}

it('gives a read 30 seconds, and a change or an export 6 hours', async () => {
  await using reading = await openSnapshot(context.em);
  await using exporting = await openLongSnapshot(context.em);
  const changing = await operate(context, async ({ em }) => ({ summary: await limitIn(em) }));
  expect(await limitIn(context.em)).toBe('30s');
  expect(await limitIn(reading.em)).toBe('30s');
  expect(await limitIn(exporting.em)).toBe('6h');
  expect(changing.summary).toBe('6h');
});

it('leaves the long limit on no connection', async () => {
  await refreshStatistics(context.em);
  const everyConnection = Array.from({ length: context.pool.totalCount }, () => context.em);
  expect(new Set(await Promise.all(everyConnection.map(limitIn)))).toEqual(new Set(['30s']));
});

it('names the limit when a statement passes it', async () => {
  await using snapshot = await openSnapshot(context.em);
  await runSql(snapshot.em, sql`set local statement_timeout = 1`);
  const problem = await runSql(snapshot.em, sql`select pg_sleep(60)`).catch(toProblem);
  expect(problem).toMatchObject({
    kind: 'unavailable',
    message: expect.stringContaining('limit of 30 seconds'),
  });
});
