import { defineConfig } from '@playwright/test';

// Installs the package outside the checkout, in both ways at once, and uses it.
export default defineConfig({
  testDir: 'e2e/package',
  testMatch: '*.package.ts',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  // An install from git fetches every dependency twice, and builds.
  timeout: 1_500_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
});
