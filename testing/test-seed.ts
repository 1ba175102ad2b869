import { randomInt } from 'node:crypto';

/**
 * The seed of every test that draws at random. VITRINE_TEST_SEED is a whole number, or `random`.
 * A random one is written back, so that all the processes of a run agree on it.
 */
export function testSeed(): number {
  const setting = process.env.VITRINE_TEST_SEED || '1840';
  if (setting === 'random') {
    process.env.VITRINE_TEST_SEED = String(randomInt(2 ** 31));
    console.log(`VITRINE_TEST_SEED=${process.env.VITRINE_TEST_SEED} repeats this run.`);
    return testSeed();
  }
  if (!/^\d{1,10}$/.test(setting) || Number(setting) >= 2 ** 31) {
    throw new Error(`VITRINE_TEST_SEED must be "random" or a whole number below 2^31: ${setting}`);
  }
  return Number(setting);
}
