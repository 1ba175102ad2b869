import { expect, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  field,
  grid,
  isAction,
  names,
  pane,
  row,
  total,
  visit,
} from './support/screen.ts';

const COUNT = 1_500;
const ROW_HEIGHT = 56;
const heading = (page) => pane(page).getByRole('heading');

async function save(page, label, value) {
  await button(pane(page), 'Edit').click();
  await field(pane(page), label).fill(value);
  await button(pane(page), 'Save').click();
  await expect(pane(page).getByRole('article')).toContainText(value);
}

/** Scrolls again and again, since the list grows a page at a time. */
async function scrollTo(page, number) {
  await expect(async () => {
    await grid(page).evaluate((box, top) => box.scrollTo({ top }), (number - 5) * ROW_HEIGHT);
    await expect(
      names(page)
        .filter({ hasText: `No. ${number}` })
        .first(),
    ).toBeInViewport({ timeout: 200 });
  }).toPass({ intervals: [0] });
}

async function openLongList(page, { slug }, importCsv) {
  const lines = Array.from({ length: COUNT }, (_, at) => `No. ${at + 1}`);
  await importCsv(slug, ['name', ...lines].join('\n'));
  await visit(page, `${slug}?columns=name,summary`);
  await scrollTo(page, 1_300);
  const actions = [];
  page.on('request', (request) => isAction(request) && actions.push(request));
  return actions;
}

test('far down a list, a save and a return to the tab each cost a few actions', async ({
  page,
  request,
  collection,
  importCsv,
}) => {
  await page.clock.install();
  const own = await collection();
  const actions = await openLongList(page, own, importCsv);
  await row(page, 'No. 1300').click();
  await save(page, 'Summary', 'Saved');
  await expect(row(page, 'No. 1300')).toContainText('Saved');
  expect(actions.splice(0).length).toBeLessThanOrEqual(6);
  await button(dialog(page, 'Edited “No. 1300”'), 'Undo').click();
  await expect(row(page, 'No. 1300')).not.toContainText('Saved');
  await expect(row(page, 'No. 1300')).toBeInViewport();
  expect(actions.splice(0).length).toBeLessThanOrEqual(6);

  for (const name of ['No. 1301a', 'No. 81a', 'No. 700a'])
    await request.post(`/api/v1/collections/${own.slug}/items`, { data: { name } });
  await page.clock.fastForward('01:00');
  await page.evaluate(() => window.dispatchEvent(new Event('visibilitychange')));
  await expect(row(page, 'No. 1301a')).toBeVisible();
  expect(actions.length).toBeLessThanOrEqual(4);

  // The pages out of sight catch up when they are reached, with no row lost or repeated where they meet.
  await scrollTo(page, 82);
  await expect(row(page, 'No. 81a')).toBeVisible();
  await scrollTo(page, 160);
  await expect
    .poll(async () => (await names(page).allTextContents()).join())
    .toContain('No. 158,No. 159,No. 160,No. 161,No. 162');
  await scrollTo(page, 700);
  await expect(row(page, 'No. 700a')).toBeVisible();
});

test('trashing all of a long list from its far end costs a few actions', async ({
  page,
  collection,
  importCsv,
}) => {
  const actions = await openLongList(page, await collection(), importCsv);
  await field(page, 'Tick all').check();
  await button(page, 'Trash').click();
  await button(page, 'Trash 1,500 items').click();
  await expect(page.getByText('Nothing here yet')).toBeVisible();
  expect(actions.length).toBeLessThanOrEqual(6);
  await page.goto('/trash');
  await field(page, 'Collection').selectOption({ label: 'Own (1,500)' });
  await button(page, 'Restore all 1,500').click();
  await expect(page.getByText('Restored 1,500 items')).toBeVisible();
});

for (const display of ['table', 'gallery']) {
  test(`the ${display} goes on from where a renamed or filtered-out item was`, async ({
    page,
    collection,
  }) => {
    const { slug, ids } = await collection(Array.from('ABCDE', (name) => ({ name, year: 1900 })));
    const [onward, back] =
      display === 'table' ? ['ArrowDown', 'ArrowUp'] : ['ArrowRight', 'ArrowLeft'];
    await visit(page, `${slug}?year=1900&display=${display}&item=${ids[1]}`);
    await save(page, 'Name', 'Zebra');
    await expect(grid(page)).toContainText(/E.*Zebra/);
    await page.keyboard.press(onward);
    await expect(heading(page)).toHaveText('C');

    await save(page, 'Date', '1950');
    await expect(total(page)).toHaveText('4 items');
    await page.keyboard.press(onward);
    await expect(heading(page)).toHaveText('D');

    await button(pane(page), 'Move to the trash').click();
    await expect(total(page)).toHaveText('3 items');
    await page.keyboard.press(back);
    await expect(heading(page)).toHaveText('A');
  });
}
