import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { testSeed } from './testing/test-seed.ts';

// Before the workers start, so that they inherit a random one.
testSeed();

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.ts',
  // Node runs the application's TypeScript itself, and sooner than Playwright would compile it.
  build: { external: ['**/lib/**', '**/entities/**'] },
  forbidOnly: true,
  // Each worker has a server and a browser of its own.
  workers: Math.min(availableParallelism(), 4),
  // Generous, for a machine that has other work. A test that passes waits no longer for it.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    actionTimeout: 60_000,
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'browser', testMatch: '*.spec.ts', grepInvert: /@slow/ },
    {
      name: 'slow',
      default: false,
      testMatch: '*.spec.ts',
      grep: /@slow/,
      fullyParallel: true,
      timeout: 900_000,
    },
    {
      name: 'faults',
      default: false,
      testMatch: '*.fault.ts',
      // They kill at chosen moments, and measure memory.
      workers: 1,
      timeout: 480_000,
      expect: { timeout: 90_000 },
      use: { firstStart: true },
    },
    {
      name: 'package',
      default: false,
      testMatch: '*.package.ts',
      fullyParallel: true,
      // An install from git fetches every dependency twice, and builds.
      timeout: 1_500_000,
      expect: { timeout: 60_000 },
    },
  ],
});
