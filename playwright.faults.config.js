import { defineConfig } from '@playwright/test';

// The long tests of kills, full disks and limits. Each starts its own servers, and needs no browser.
export default defineConfig({
  testDir: 'e2e/faults',
  testMatch: '*.fault.ts',
  forbidOnly: true,
  workers: 1,
  // Long enough for the first to build the application too.
  timeout: 480_000,
  expect: { timeout: 90_000 },
  reporter: 'list',
});
