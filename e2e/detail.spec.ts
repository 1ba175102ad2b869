import { expect, test } from './support/fixtures.ts';
import { button, isAction, names, pane, row, visit } from './support/screen.ts';

const heading = (page) => pane(page).getByRole('heading');

test('a click opens the item, and its address opens it again', async ({ page }) => {
  await visit(page, 'stamps');
  await row(page, 'Penny Black').click();
  await expect(page).toHaveURL(/item=\d+/);
  await page.reload();

  await expect(pane(page).getByText('Engraved by')).toHaveJSProperty(
    'innerText',
    'Engraved by Heath.\nPrinted in London.',
  );
  await expect(pane(page)).toContainText('£250.00');
  const picture = pane(page).getByRole('img', { name: 'Penny Black' });
  await expect(picture).toHaveJSProperty('naturalHeight', 400);
  await expect(page.getByText('7 items')).toBeVisible();
  await button(page, 'Picture 2 of 2').click();
  await expect(picture).toHaveJSProperty('naturalHeight', 200);

  await pane(page).getByRole('link', { name: 'Queens' }).click();
  await expect(names(page)).toHaveText(['Penny Black', 'Twopenny Blue']);
  await page.keyboard.press('Escape');
  await expect(pane(page)).toBeHidden();
});

test('arrow keys move through the rows and past the first page', async ({ page }) => {
  await visit(page, 'many');
  for (let step = 1; step <= 85; step++) {
    await page.keyboard.press('ArrowDown');
    await expect(heading(page)).toHaveText(`No. ${step}`);
  }
  await page.keyboard.press('ArrowUp');
  await expect(page.getByRole('row', { selected: true })).toContainText('No. 84');
  await expect(page.getByRole('row', { selected: true })).toBeInViewport({ ratio: 0.9 });

  await page.goBack();
  await expect(pane(page)).toBeHidden();
});

test('the pane follows before the server has answered', async ({ page }) => {
  await visit(page, 'stamps');
  await page.route(
    '**/collections/stamps*',
    (route) => isAction(route.request()) || route.continue(),
  );
  await row(page, 'Bluenose').click();
  await page.keyboard.press('ArrowDown');
  await expect(heading(page)).toHaveText('Cérès');
});

test('the pane can be resized, and opens again as wide', async ({ page }) => {
  await visit(page, 'stamps');
  await row(page, 'Bluenose').click();
  const width = async () => (await pane(page).boundingBox()).width;
  const { x } = await page.getByRole('separator', { name: 'Resize the details' }).boundingBox();
  const before = await width();
  await page.mouse.move(x, 400);
  await page.mouse.down();
  await page.mouse.move(x - 100, 400, { steps: 4 });
  await page.mouse.up();
  await expect.poll(width).toBeCloseTo(before + 100, -1);

  await button(page, 'Close details').click();
  await row(page, 'Cérès').click();
  await expect.poll(width).toBeCloseTo(before + 100, -1);
});

for (const [id, message] of [
  ['999999', 'There is no item with the id 999999.'],
  ['seven', 'An item’s id is a whole number, not "seven".'],
]) {
  test(`item=${id} is explained beside the rows`, async ({ page }) => {
    await visit(page, `stamps?item=${id}`);
    await expect(pane(page).getByRole('alert')).toContainText(message);
    await expect(names(page)).toHaveCount(7);
  });
}
