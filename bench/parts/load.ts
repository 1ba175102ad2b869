import { setTimeout as sleep } from 'node:timers/promises';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { between, oneOf, seededRandom } from '../catalogue/random.ts';
import { peakMemory } from '../measure/memory.ts';
import { timing } from '../measure/percentiles.ts';
import { timed } from '../measure/sampling.ts';
import { read } from '../products/http.ts';
import type { Product } from '../products/product.ts';
import type { LoadResult } from '../results.ts';
import { editFor, SCENARIOS } from '../scenarios.ts';
import { requestsOf } from './reads.ts';

const READERS = 20;
const WRITER_PAUSE_MS = 100;

/** The readers never pause, and pick among the pages, views, searches and statistics. */
export async function measureLoad(
  vitrine: Product,
  seconds: number,
  onFailure: (message: string) => void,
): Promise<LoadResult> {
  const { pages, views, search, statistics } = SCENARIOS;
  const scenarios = [...pages, ...views, ...search, ...statistics];
  const random = seededRandom(1);
  const deadline = performance.now() + seconds * 1000;
  const reads: number[] = [];
  const writes: number[] = [];
  const errors: string[] = [];

  async function repeat(work: (round: number) => Promise<void>): Promise<void> {
    for (let round = 0; performance.now() < deadline; round += 1) {
      await work(round).catch((error: unknown) => errors.push(errorMessage(error)));
    }
  }

  async function readOnce(): Promise<void> {
    const requests = await requestsOf(vitrine, oneOf(random, scenarios), between(random, 0, 999));
    if (requests) reads.push((await read(vitrine, requests)).ms);
  }

  async function writeOnce(round: number): Promise<void> {
    await sleep(WRITER_PAUSE_MS);
    writes.push((await timed(() => vitrine.write(editFor(vitrine.profile, round)))).ms);
  }

  await Promise.all([
    repeat(writeOnce),
    ...Array.from({ length: READERS }, () => repeat(readOnce)),
  ]);
  for (const error of [...new Set(errors)].slice(0, 5)) onFailure(error);
  return {
    seconds,
    readers: READERS,
    reads: timing(reads),
    writes: timing(writes),
    errors: errors.length,
    peakMemory: await peakMemory(vitrine.pid),
  };
}
