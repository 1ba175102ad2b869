import { expect } from '@playwright/test';
import { plainImage } from '#testing/seed.ts';
import { emailOf, PASSWORD } from './accounts.ts';
import { button, dialog, field, goByMenu, pane, row } from './screen.ts';

/** 320 characters, of which the first 160 have nowhere to break. */
const LONG = 'Donaudampfschiff'.repeat(10) + ' and its captain'.repeat(10);
const ARABIC = 'طابع بريد تذكاري من المملكة المصرية (١٩٢٥) بمناسبة المؤتمر الجغرافي الدولي';
const LABEL = LONG.slice(0, 200);

const ITEMS = [
  { name: LONG, summary: LONG, description: LONG, reference: LONG, country: LONG, topics: [LONG] },
  { name: ARABIC, summary: ARABIC, country: 'مصر', topics: [ARABIC], year: 1925 },
  { name: 'Basel Dove', country: 'Switzerland', year: 1845, quantity: 1200 },
  { name: `Gone ${LONG}` },
].map((item) => ({ ...item, price: { amount: '1234567.5', currency: 'EUR' } }));

const menuItem = (page, name) => page.getByRole('menuitem', { name });
const heading = (page, name) => page.getByRole('heading', { name }).first();

/** Opens a dialog or a menu by its button, stops there, and closes it. */
async function peek({ page, stop }, opener, name = opener) {
  await button(page, opener).click();
  const popups = page.locator('.popup[role=menu], .popup[role=dialog][data-open]');
  await expect(popups).toBeVisible();
  await stop(name);
  await page.keyboard.press('Escape');
  await expect(popups).toBeHidden();
  await expect(button(page, opener)).toBeFocused();
}

async function open({ page, url }, address) {
  await page.goto(url + address, { waitUntil: 'networkidle' });
}

async function fill({ api, page, url }) {
  await api('POST', '/collections', { name: LABEL, slug: 'odd' });
  for (const item of ITEMS) await api('POST', '/collections/odd/items', item);
  for (const colour of ['teal', 'maroon']) {
    await api('POST', '/items/1/images', await plainImage(900, 600, colour).png().toBuffer());
  }
  await page.request.delete(`${url}/api/v1/items/4`);
}

async function browsing(tour) {
  const { page, stop } = tour;
  await open(tour, '/collections/stamps');
  await stop('an empty collection');
  await open(tour, '/collections/odd?year=never');
  await stop('a bad link');
  await open(tour, '/collections/odd?columns=smallImage,name,year,country,price,createdAt');
  await stop('the table');
  for (const menu of ['Sort: Name', 'Export', 'Print']) await peek(tour, menu);
  await peek(tour, LABEL, 'the collection’s menu');
  await page.keyboard.press('?');
  await expect(dialog(page, 'Keyboard shortcuts')).toBeVisible();
  await stop('the shortcuts');
  await page.keyboard.press('Escape');
  await goByMenu(page, 'New collection');
  await stop('a new collection');
  await page.keyboard.press('Escape');

  const hasDrawer = await button(page, 'Filters').isVisible();
  if (hasDrawer) await button(page, 'Filters').click();
  else await peek(tour, 'Columns');
  await button(page, 'Save this view').click();
  await field(dialog(page, 'Save this view'), 'Name').fill(LABEL);
  await stop('saving a view');
  await page.keyboard.press('Enter');
  await button(page, `Change ${LABEL}`).click();
  await expect(menuItem(page, 'Rename')).toBeVisible();
  await stop('the filters, with a view’s menu and a notice');

  await open(tour, `/collections/odd?display=gallery&country=${LONG}&country=مصر`);
  await row(page, 'مصر').getByRole('checkbox').check();
  await stop('the gallery');
  for (const change of ['Set a field', 'Topics', 'Move', 'Trash'])
    await peek(tour, change, `bulk: ${change}`);
}

async function details(tour) {
  const { page, stop, api } = tour;
  await open(tour, '/collections/odd?item=2');
  await stop('details from right to left');
  await open(tour, '/collections/odd?item=1');
  await stop('details');
  await pane(page).getByRole('img', { name: LONG }).click();
  await expect(button(page, 'Zoom in')).toBeVisible();
  await stop('the viewer');
  await button(page, 'Close').click();
  await expect(page.getByTitle('View full screen')).toBeFocused();

  await button(pane(page), 'Edit').click();
  await field(pane(page), 'Summary').fill(ARABIC);
  await stop('the form');
  await field(pane(page), 'Topics').pressSequentially('طابع');
  await expect(page.getByRole('option', { name: ARABIC })).toBeVisible();
  await stop('the form’s suggestions');
  await field(pane(page), 'Topics').clear();
  await api('PATCH', '/items/1', { version: 3, summary: `Their ${LONG}` });
  await button(pane(page), 'Save').click();
  await expect(button(page, 'Use these')).toBeVisible();
  await stop('a conflict');
  await page.keyboard.press('Escape');
  await button(pane(page), 'Cancel').click();
  await expect(button(page, 'Discard')).toBeVisible();
  await stop('leaving a form');
  await button(page, 'Discard').click();
  await button(pane(page), 'History').click();
  await expect(pane(page).getByRole('listitem').first()).toBeVisible();
  await stop('an item’s history');
}

async function otherPages(tour) {
  const { page, stop } = tour;
  const visitPage = async (address, name) => {
    await open(tour, address);
    await stop(name);
  };
  await visitPage('/', 'the collections');
  await visitPage('/?q=donau', 'a search of every collection');
  await visitPage('/collections/odd/statistics', 'statistics');
  await open(tour, '/collections/odd/statistics?groupBy=country,topic&measure=count,sum:price');
  await page.getByRole('table').last().scrollIntoViewIfNeeded();
  await stop('a pivot');
  await visitPage('/collections/odd/history', 'the history');
  await visitPage('/collections/odd/tidy', 'tidying');
  await peek(tour, `Rename ${LONG}`, 'renaming a country');
  await open(tour, '/collections/odd/settings');
  await button(page, 'Coins').click();
  await expect(button(page, 'Edit Grade')).toBeVisible();
  await stop('the collection’s settings');
  for (const opener of ['Edit Grade', 'Delete this collection']) await peek(tour, opener);
  await visitPage('/trash', 'the trash');
  await peek(tour, 'Empty the trash');
  await visitPage('/print/odd/inventory', 'the inventory');
  await visitPage('/print/odd/labels', 'labels');
  await visitPage('/nowhere', 'no page');
}

async function importing(tour) {
  const { page, stop } = tour;
  await open(tour, '/import');
  await stop('import: files');
  const csv = `name,price,${LABEL}\n${LONG},free,${ARABIC}\n${ARABIC},12.50,${LONG}`;
  const choosing = page.waitForEvent('filechooser');
  await button(page, 'Choose files').click();
  await (
    await choosing
  ).setFiles({ name: `${LABEL}.csv`, mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await button(page, 'See the items').click({ trial: true });
  await stop('import: columns');
  await button(page, 'See the items').click();
  await expect(heading(page, 'as they will be')).toBeVisible();
  await stop('import: items');
  await page.getByRole('button', { name: /^Import .+ items/ }).click();
  await expect(heading(page, 'Imported')).toBeVisible({ timeout: 60_000 });
  await stop('import: summary');
}

async function accounts(tour) {
  const { page, stop } = tour;
  await open(tour, '/account');
  await stop('settings without accounts');
  await button(page, 'Create the first owner').click();
  await field(page, 'Email').fill(emailOf('owner'));
  await field(page, 'Password').fill(PASSWORD);
  await stop('the first owner');
  await button(page, 'Turn sign-in on').click();
  await button(page, 'Create a token').click();
  await field(page, 'Name').fill(LABEL);
  await stop('a new token');
  await button(page, 'Create').click();
  await expect(button(page, `Revoke ${LABEL}`)).toBeVisible();
  await stop('people and tokens');
  for (const opener of ['Add a person', 'Change your password']) await peek(tour, opener);
  await peek(tour, `Remove ${emailOf('owner')}`, 'removing a person');
  await peek(tour, `Signed in as ${emailOf('owner')}`, 'the account’s menu');
  await button(page, 'Sign out').click();
  await expect(button(page, 'Sign in')).toBeVisible();
  await stop('signing in');
}

/**
 * Goes through every screen and dialog of a new Vitrine, filled with the most awkward texts, and
 * calls `stop` with the name of each.
 */
export async function takeTour(tour): Promise<void> {
  await open(tour, '/');
  await tour.stop('the welcome');
  await tour.api('POST', '/collections', { name: 'Stamps' });
  for (const part of [fill, browsing, details, otherPages, importing, accounts]) await part(tour);
}
