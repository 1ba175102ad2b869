import * as fc from 'fast-check';
import { afterAll, beforeEach, vi } from 'vitest';
import { testSeed } from './test-seed.ts';

const seed = testSeed();
fc.configureGlobal({ seed });

// fast-check names the seed of a failed property, but not that of a sample.
beforeEach(({ onTestFailed }) => {
  onTestFailed(() => console.error(`This test failed with VITRINE_TEST_SEED=${seed}.`));
});

// The files of one worker share its modules and globals.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});
