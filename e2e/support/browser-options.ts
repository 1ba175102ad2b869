import { chromium } from '@playwright/test';
import { findBrowser } from './find-browser.ts';

/** Each starts a process for every new window, which together cost a test about a second. */
const UNUSED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'SpareRendererForSitePerProcess',
];

/** Chromium heeds only the last `--disable-features`, so ours must repeat Playwright's. */
async function disabledByPlaywright(executablePath): Promise<string> {
  const browser = await chromium.launchServer({ executablePath, host: '127.0.0.1' });
  const { spawnargs } = browser.process();
  await browser.close();
  return spawnargs.find((argument) => argument.startsWith('--disable-features='));
}

/** Finds a browser, or fetches one, and gives the options to launch it with. */
export async function browserOptions() {
  // The headless shell spends no time on a window for each test.
  const executablePath = await findBrowser(['chromium-headless-shell']);
  const disabled = [await disabledByPlaywright(executablePath), ...UNUSED_FEATURES];
  return { executablePath, args: [disabled.join()] };
}
