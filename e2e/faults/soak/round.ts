import { setTimeout as sleep } from 'node:timers/promises';
import { signalProcess } from '../harm.ts';
import { attempt } from './attempt.ts';
import { diceFor } from './dice.ts';
import { JOBS } from './jobs.ts';
import { VICTIMS } from './victims.ts';

const MOST_WRITES_BEFORE_KILL = 30;
const LONGEST_DELAY_MS = 40;
/** Above one, so that some kills come just after the job's end. */
const SPAN_OF_JOB = 1.3;

const VICTIM_WEIGHTS = Object.fromEntries(
  Object.entries(VICTIMS).map(([name, { weight }]) => [name, weight]),
);

/** What the seed decides of a round. Every third has a long job besides the edits. */
export function planRound(seed, number) {
  const dice = diceFor(seed, number);
  const jobNames = Object.keys(JOBS);
  return {
    victim: dice.weighted(VICTIM_WEIGHTS),
    jobName: number % 3 === 0 ? jobNames[(number / 3) % jobNames.length] : undefined,
    writes: 1 + dice.below(MOST_WRITES_BEFORE_KILL),
    delayMs: dice.below(LONGEST_DELAY_MS),
    partOfJob: dice.fraction() * SPAN_OF_JOB,
    partOfRestart: dice.below(4) === 0 ? dice.fraction() : undefined,
  };
}

/** Starts a job, and resolves once it has begun. `jobMs` learns how long such a job takes. */
async function startJob(round, name) {
  const job = JOBS[name](round);
  const over = new AbortController();
  const begun = job.begun(over.signal).then(() => performance.now());
  const ended = attempt(round, name, job.run).finally(() => over.abort());
  const begunAt = await Promise.race([begun, ended.then(() => begun)]);
  const acknowledged = ended.then((isAcknowledged) => {
    if (isAcknowledged) round.jobMs[name] = performance.now() - begunAt;
    return isAcknowledged;
  });
  return { acknowledged, verify: async (counts) => job.verify(await acknowledged, counts) };
}

/**
 * Works until the planned moment, kills, and waits for all the work to end. The first job of each
 * kind is left to finish, which shows how long the later ones can be expected to take.
 */
export async function workAndKill(soak, number, { victim, jobName, ...moment }) {
  const killing = new AbortController();
  const itemsBefore = soak.editors.itemCount();
  const round = { ...soak, number, itemsBefore, commands: [], killed: killing.signal };
  try {
    const job = jobName && (await startJob(round, jobName));
    const busy = Promise.withResolvers();
    let writes = 0;
    const editing = soak.editors.work(
      round,
      (editor) => diceFor(soak.seed, number, editor),
      () => (writes += 1) === moment.writes && busy.resolve(),
    );
    const ended = Promise.all([editing, job?.acknowledged]);

    async function plannedMoment() {
      if (!job) return busy.promise;
      const jobMs = soak.jobMs[jobName];
      if (jobMs === undefined) return job.acknowledged;
      return Promise.race([job.acknowledged, sleep(moment.partOfJob * jobMs)]);
    }
    await Promise.race([ended, plannedMoment().then(() => sleep(moment.delayMs))]);
    const backend = await VICTIMS[victim].kill(round);
    killing.abort();
    await ended;
    while (backend !== undefined && signalProcess(backend, 0)) await sleep(10);
    return job;
  } finally {
    killing.abort();
    for (const command of round.commands) command.kill('SIGKILL');
  }
}
