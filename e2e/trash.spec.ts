import { expect, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  expectAccessible,
  field,
  goByMenu,
  names,
  pane,
  visit,
} from './support/screen.ts';
import { test as alone } from './support/own-vitrine.ts';

const named = (...all) => all.map((name) => ({ name }));
const entries = (page) => page.getByRole('main').getByRole('listitem');

alone('only what the question counted is deleted, after a backup', async ({ page, start }) => {
  const { url, api } = await start();
  const ids = [];
  for (const item of named('Seen', 'Unseen'))
    ids.push((await api('POST', '/collections/stamps/items', item)).body.id);
  const trash = (id) => page.request.delete(`${url}/api/v1/items/${id}`);
  await trash(ids[0]);
  await page.goto(`${url}/trash`);
  await button(page, 'Empty the trash').click();
  const question = dialog(page, 'Delete 1 item for good?');
  await expect(question).toContainText('A backup is made first');

  await trash(ids[1]);
  await page.evaluate(() => window.dispatchEvent(new Event('visibilitychange')));
  await expect(page.getByText('Unseen')).toBeVisible();
  await button(question, 'Delete for good').click();
  await expect(dialog(page, /^Deleted 1 item\./)).toBeVisible();
  await expect(entries(page)).toHaveText([/^Unseen/]);
});

test('the trash is searched by collection, and gives back many at once', async ({
  page,
  request,
  collection,
}) => {
  const birds = await collection(named('Tawny owl', 'Barn owl', 'Tit', 'Wren', 'Rook'), 'Birds');
  const coins = await collection(named('Athenian owl'), 'Coins');
  for (const id of [...birds.ids, ...coins.ids]) await request.delete(`/api/v1/items/${id}`);
  await page.goto('/trash');
  await field(page, 'Search the trash').fill('owl');
  await expect(entries(page)).toHaveText([/Athenian/, /Barn/, /Tawny/]);
  await field(page, 'Collection').selectOption(birds.slug);
  await button(page, 'Restore all 2').click();
  await expect(page.getByText('No items match.')).toBeVisible();

  await field(page, 'Search the trash').fill('');
  for (const name of ['Tit', 'Rook']) await field(page, `Tick ${name}`).check();
  await expectAccessible(page);
  await button(page, 'Restore the 2 ticked').click();
  await expect(entries(page)).toHaveText([/Wren/]);
  await visit(page, birds.slug);
  await expect(names(page)).toHaveText(['Barn owl', 'Rook', 'Tawny owl', 'Tit']);
});

test('a link to what is in the trash says so, and offers Restore', async ({
  page,
  request,
  collection,
}) => {
  const { slug, ids } = await collection(named('Lost'));
  await request.delete(`/api/v1/items/${ids[0]}`);
  await visit(page, `${slug}?item=${ids[0]}`);
  await expect(pane(page)).toContainText('“Lost” is in the trash.');
  await button(pane(page), 'Restore').click();
  await expect(pane(page).getByRole('heading')).toHaveText('Lost');

  await goByMenu(page, 'Collection and fields');
  await button(page, 'Delete this collection').click();
  await button(page, 'Move to the trash').click();
  await expect(page).not.toHaveURL(/settings/);
  await page.goto(`/items/${ids[0]}`, { waitUntil: 'networkidle' });
  await expect(page.getByRole('main')).toContainText('The collection “Own” is in the trash.');
  await button(page, 'Restore').click();
  await expect(pane(page).getByRole('heading')).toHaveText('Lost');
});
