import { expect, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  expectAccessible,
  field,
  grid,
  isAction,
  names,
  pane,
  row,
  rows,
  total,
  visit,
} from './support/screen.ts';

const lettered = (letters, values = {}) => Array.from(letters, (name) => ({ name, ...values }));
const cell = (page, index, name) => rows(page).nth(index).locator(`[data-field=${name}]`);
const editor = (page) => grid(page).getByRole('textbox');
const COLUMNS = 'columns=smallImage,name,summary,year,country,price';

async function stored(request, slug, name) {
  const address = `/api/v1/collections/${slug}/items?sort=id&limit=1000&fields=${name}`;
  return (await (await request.get(address)).json()).items.map((item) => item[name]);
}

function paste(page, text) {
  return page.evaluate((copied) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', copied);
    const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
    document.activeElement.dispatchEvent(event);
  }, text);
}

test('fast typing down the sorted column loses nothing, and moves no row', async ({
  page,
  request,
  collection,
  importCsv,
}) => {
  const { slug } = await collection();
  const numbers = Array.from({ length: 24 }, (_, at) => at + 1);
  await importCsv(slug, ['name', ...numbers.map((number) => `No. ${number}`)].join('\n'));
  await visit(page, `${slug}?${COLUMNS}`);
  const typed = numbers.slice(0, 20).map((number) => `Z${50 - number}`);
  await cell(page, 0, 'name').dblclick();
  await page.keyboard.type(`${typed.join('\n')}\n`);
  await expect.poll(async () => (await stored(request, slug, 'name')).slice(0, 20)).toEqual(typed);
  await expect(editor(page)).toHaveValue('No. 21');
  await expect(editor(page)).toBeInViewport();
  await expect(names(page).last()).toHaveText(/^No\. 2/);

  await page.keyboard.type('Dropped');
  await page.keyboard.press('Escape');
  await expect(grid(page)).toBeFocused();
  await grid(page).evaluate((box) => box.scrollTo({ top: 0 }));
  await expect(names(page).first()).toHaveText('No. 21');
});

test('a double click edits the cell that it began on, and keys move on', async ({
  page,
  request,
  collection,
}) => {
  const { slug } = await collection(lettered('AB', { description: 'One\nTwo' }));
  await visit(page, `${slug}?columns=name,description,value,year,price`);
  // Above the text, and where the details will be by the second click.
  const { x, y } = await cell(page, 0, 'price').boundingBox();
  await page.mouse.move(x + 4, y - 10);
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await expect(pane(page)).toBeVisible({ visible: clickCount === 1 });
  }
  await page.keyboard.type('cheap\n');
  await expect(editor(page)).toHaveAccessibleDescription(/Price must be an amount/);
  await expectAccessible(page);
  await editor(page).fill('12,50');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.type('c.1801-10');
  await editor(page).dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  await expect(editor(page)).toHaveAccessibleDescription('Read as 1801 to 1810.');
  for (const key of ['Shift+Tab', 'ArrowRight', 'Shift+Enter', '3', 'ArrowDown', 'Escape', 'F2'])
    await page.keyboard.press(key);
  await page.keyboard.type('Left');
  await total(page).click();

  await expect.poll(() => stored(request, slug, 'description')).toEqual(['One\nTwo\n3', 'Left']);
  await expect(rows(page).first()).toContainText(/c\.1801-10.*€12\.50/);
  await button(dialog(page, 'Edited “B”'), 'Undo').click();
  await expect(cell(page, 1, 'description')).toHaveText('One Two');
});

test('a conflict asks, and a failed save stays until it is stored', async ({
  page,
  request,
  collection,
}) => {
  const { slug, ids } = await collection(lettered('AB'));
  await visit(page, `${slug}?${COLUMNS}`);
  await cell(page, 0, 'summary').dblclick();
  await request.patch(`/api/v1/items/${ids[0]}`, { data: { version: 1, reference: 'Other' } });
  await request.patch(`/api/v1/items/${ids[1]}`, { data: { version: 1, summary: 'Theirs' } });
  await page.keyboard.type('First\nMine\n');
  await page.getByRole('radio', { name: 'Yours Mine' }).check();
  await button(page, 'Use these').click();
  await expect.poll(() => stored(request, slug, 'summary')).toEqual(['First', 'Mine']);

  await page.route('**/collections/*', (route) =>
    isAction(route.request()) ? route.abort() : route.continue(),
  );
  await cell(page, 1, 'country').dblclick();
  await page.keyboard.type('Peru\n');
  const alert = page.getByRole('alert').filter({ hasText: 'Country “Peru” is not saved' });
  await expect(alert).toContainText('Vitrine is not answering');
  await page.unrouteAll();
  await button(alert.locator('..'), 'Try again').click();
  await expect.poll(() => stored(request, slug, 'country')).toEqual([null, 'Peru']);
  await expect(alert).toBeHidden();
});

test('a block is pasted beyond the loaded rows as one step, or not at all', async ({
  page,
  request,
  collection,
  importCsv,
}) => {
  const { slug } = await collection();
  const numbers = Array.from({ length: 200 }, (_, at) => at + 1);
  await importCsv(slug, ['name', ...numbers.map((number) => `No. ${number}`)].join('\n'));
  await visit(page, `${slug}?columns=name,summary,quantity`);
  await cell(page, 1, 'summary').click();
  await paste(page, 'One\t1\nTwo\tfew\n');
  await expect(page.getByText(/Row 2, column 2.*Quantity must be/).first()).toBeAttached();

  const block = numbers.slice(1).map((number) => `Row ${number}\t${number}\r\n`);
  await paste(page, block.join(''));
  await expect(cell(page, 1, 'summary')).toHaveText('Row 2');
  expect(await stored(request, slug, 'quantity')).toEqual(numbers);
  await button(dialog(page, 'Edited 199 items'), 'Undo').click();
  await expect(cell(page, 1, 'summary')).toHaveText('—');

  await cell(page, 0, 'summary').dblclick();
  await paste(page, 'Single\r\n');
  await expect(editor(page)).toHaveValue('Single');
});

test('ticked rows are filled by a key or a button, and text is replaced', async ({
  page,
  request,
  collection,
}) => {
  const { slug } = await collection([{ name: 'A', year: 1840 }, ...lettered('BCD')]);
  await visit(page, `${slug}?${COLUMNS}`);
  for (const index of [0, 1, 3]) await rows(page).nth(index).getByRole('checkbox').check();
  await cell(page, 0, 'summary').dblclick();
  await page.keyboard.type('Silbre coin');
  await page.keyboard.press('Control+d');
  await expect(dialog(page, 'Edited 3 items')).toBeVisible();
  await button(page, 'Fill down').click();
  await field(dialog(page, 'Fill down'), 'Field').selectOption('Date');
  await expect(dialog(page, 'Fill down')).toContainText('Copies “1840”');
  await button(page, 'Fill 3 items').click();
  await expect.poll(() => stored(request, slug, 'year')).toEqual([1840, 1840, null, 1840]);

  await button(page, 'Find and replace').click();
  const replacing = dialog(page, 'Find and replace');
  await field(replacing, 'Find').fill('silbre');
  await field(replacing, 'Replace with').fill('Silver');
  await expect(replacing).toContainText('Silbre coin → Silver coin');
  await expectAccessible(page);
  await button(replacing, 'Replace in 3 items').click();
  await expect(row(page, 'Silver coin')).toHaveCount(3);
});

test('typing replaces the current cell, and Ctrl+Z takes it back', async ({
  page,
  request,
  collection,
}) => {
  const { slug } = await collection(lettered('AB', { summary: 'Old' }));
  const summaries = () => stored(request, slug, 'summary');
  await visit(page, `${slug}?${COLUMNS}`);
  await cell(page, 1, 'summary').click();
  await expect(pane(page).getByRole('article')).toBeVisible();
  await page.keyboard.type('western\n');
  await expect.poll(summaries).toEqual(['Old', 'western']);
  expect(await stored(request, slug, 'name')).toEqual(['A', 'B']);

  await expect(button(page, 'Undo')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect.poll(summaries).toEqual(['Old', 'Old']);

  await page.keyboard.press('Shift+G');
  await page.keyboard.type('reen');
  await expect(editor(page)).toHaveValue('Green');
  await page.keyboard.press('Escape');
  await page.keyboard.press('g');
  await expect(page).toHaveURL(/display=gallery/);
});
