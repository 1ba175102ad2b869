import { expect } from '@playwright/test';
import { button } from './screen.ts';

export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const alert = (page) => page.getByRole('main').getByRole('alert');

/** Clicks until the page is live, since only then does the button open a chooser. */
export async function chooserOf(page, name) {
  let chooser;
  page.once('filechooser', (opened) => (chooser = opened));
  await expect(async () => {
    if (!chooser) await button(page, name).click();
    expect(chooser).toBeDefined();
  }).toPass();
  return chooser;
}

export async function choose(page, files, buttonName = 'Choose files') {
  const payloads = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  }));
  await (await chooserOf(page, buttonName)).setFiles(payloads);
}

export async function importItems(page) {
  await page.getByRole('button', { name: /^See the (items|changes)$/ }).click();
  await page.getByRole('button', { name: /^Import( \d|:)/ }).click();
}
