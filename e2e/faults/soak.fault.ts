import { testSeed } from '#testing/test-seed.ts';
import { query } from '../support/database.ts';
import { expect, expectClean, test } from '../support/own-vitrine.ts';
import { itemCounts } from './harm.ts';
import { createEditors, WRITE_KINDS } from './soak/editors.ts';
import { JOBS } from './soak/jobs.ts';
import { planRound, workAndKill } from './soak/round.ts';
import { killDuringStart, VICTIMS } from './soak/victims.ts';

const SEED = testSeed();
/** It takes ten to have each kind of job once. */
const KILLS = Number(process.env.VITRINE_SOAK_KILLS || 200);

/** A commit that was sent before the kill may still be on its way. */
async function untilSettled({ dataDir, server }) {
  async function isSettled() {
    const writing = 'select from pg_stat_activity where backend_xid is not null';
    const { status } = await server.api('GET', '/collections');
    return status === 200 && (await query(dataDir, writing)).length === 0;
  }
  await expect.poll(() => isSettled().catch(String), { intervals: [30] }).toBe(true);
}

async function expectWholeHistory(dataDir) {
  const withoutHistory = `select id from item
                          where version - 1 <> (select count(*) from item_change where item_id = id)`;
  expect(await query(dataDir, withoutHistory)).toEqual([]);
  const withoutChange = `select id from operation where summary = ''`;
  expect(await query(dataDir, withoutChange)).toEqual([]);
}

test(`${KILLS} kills amid mixed work lose nothing (seed ${SEED})`, async ({
  start,
  dataDir,
  folder,
}) => {
  test.setTimeout(test.info().timeout + KILLS * 30_000);
  const editors = createEditors();
  const soak = { seed: SEED, dataDir, folder, editors, counts: {}, jobMs: {}, imported: {} };
  const kills = {};
  const countKill = (victim) => (kills[victim] = (kills[victim] ?? 0) + 1);
  let restartMs;

  async function restart(partOfRestart) {
    await soak.server.stop('SIGKILL');
    if (partOfRestart !== undefined && restartMs !== undefined) {
      await killDuringStart(dataDir, partOfRestart * restartMs);
      countKill('besides, both again during the restart');
    }
    const begunAt = performance.now();
    soak.server = await start();
    restartMs = performance.now() - begunAt;
  }

  soak.server = await start();

  for (let number = 0; number < KILLS; number += 1) {
    const plan = planRound(SEED, number);
    const title = `kill ${number + 1}, of ${plan.victim}, amid ${plan.jobName ?? 'edits'}`;
    await test
      .step(title, async () => {
        const job = await workAndKill(soak, number, plan);
        countKill(plan.victim);
        if (VICTIMS[plan.victim].endsServer) await restart(plan.partOfRestart);
        await untilSettled(soak);

        await editors.verify(soak.server);
        const counts = await itemCounts(soak.server);
        await job?.verify(counts);
        expect(counts).toEqual({ ...soak.imported, stamps: expect.any(Number) });
      })
      .catch((error) => {
        console.error(`The server’s log:\n${soak.server.output.stderr}`);
        throw error;
      });
    if ((number + 1) % 20 === 0) console.log(`Nothing is lost after ${number + 1} kills.`);
  }

  await editors.verifyInFull(soak.server);
  await expectWholeHistory(dataDir);
  await expectClean(dataDir);
  console.table(kills);
  console.table(soak.counts);
  const done = Object.keys(soak.counts).filter((kind) => soak.counts[kind].acknowledged > 0);
  expect(done, 'the kinds of work that were done').toEqual(
    expect.arrayContaining([...WRITE_KINDS, ...Object.keys(JOBS)]),
  );
});
