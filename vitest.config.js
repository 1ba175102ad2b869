import { defineConfig } from 'vitest/config';

const database = {
  globalSetup: 'testing/start-test-server.ts',
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{app,bench,lib,testing}/**/*.test.ts'],
          exclude: ['**/*.{db,corpus}.test.ts'],
          testTimeout: 60_000,
        },
      },
      { test: { name: 'database', include: ['lib/**/*.db.test.ts'], ...database } },
      { test: { name: 'corpus', include: ['lib/**/*.corpus.test.ts'], ...database } },
    ],
  },
});
