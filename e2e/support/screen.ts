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
