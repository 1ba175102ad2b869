import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { testSeed } from './testing/test-seed.ts';

const common = {
  // Loading the modules anew for each file would take longer than most files' tests.
  isolate: false,
  maxWorkers: Math.min(availableParallelism(), 4),
  setupFiles: 'testing/before-each-file.ts',
  env: { VITRINE_TEST_SEED: String(testSeed()) },
  testTimeout: 120_000,
  hookTimeout: 120_000,
};
const database = { ...common, globalSetup: 'testing/start-test-server.ts' };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{app,bench,lib,testing}/**/*.test.ts'],
          exclude: ['**/*.{db,corpus}.test.ts'],
          ...common,
        },
      },
      { test: { name: 'database', include: ['{app,lib}/**/*.db.test.ts'], ...database } },
      { test: { name: 'corpus', include: ['lib/**/*.corpus.test.ts'], ...database } },
    ],
  },
});
