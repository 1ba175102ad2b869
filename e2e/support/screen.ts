import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

export const grid = (page) => page.getByRole('grid', { name: 'Items' });
export const rows = (page) => grid(page).getByRole('rowgroup').getByRole('row');
export const row = (page, name) => rows(page).filter({ hasText: name });
export const names = (page) => rows(page).locator('[data-field=name]');
export const total = (page) => page.getByRole('status', { name: 'Items found' });
export const pane = (page) => page.getByRole('region', { name: 'Item details' });
export const facet = (page, title) => page.getByRole('group', { name: title, exact: true }).last();
export const option = (page, title, name) => facet(page, title).getByRole('checkbox', { name });
export const button = (within, name) => within.getByRole('button', { name, exact: true });

/** Opens a collection, and waits for the total, which only a page that is live can show. */
export async function visit(page, address): Promise<void> {
  await page.goto(`/collections/${address}`);
  await expect(total(page)).toContainText('item');
}

export const isAction = (request) => 'next-action' in request.headers();

export const dialog = (page, name) => page.getByRole('dialog', { name });
export const field = (within, label) => within.getByLabel(label, { exact: true });

/** The legacy mode opens no second page, and there are no frames for it to miss. */
export const axe = (page) =>
  new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });

export async function expectAccessible(page): Promise<void> {
  expect((await axe(page).analyze()).violations).toEqual([]);
}

/** Opens one of the pages in the collection's menu. */
export async function goByMenu(page, name): Promise<void> {
  await page.getByRole('heading', { level: 1 }).getByRole('button').click();
  await page.getByRole('menuitem', { name, exact: true }).click();
}

export async function downloadBy(page, link) {
  const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
  return download;
}
