import { plainImage } from '#testing/seed.ts';
import { expect, test } from './support/fixtures.ts';
import { button, expectAccessible, field, names, pane, visit } from './support/screen.ts';

test('a new item takes pictures, and its form then shows them large', async ({
  page,
  collection,
}) => {
  await visit(page, (await collection([{ name: 'Other' }])).slug);
  await button(page, 'Add item').click();
  const choosing = page.waitForEvent('filechooser');
  await button(pane(page), 'Add pictures').click();
  await (
    await choosing
  ).setFiles([
    { name: 'notes.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('text') },
    {
      name: 'scan.png',
      mimeType: 'image/png',
      buffer: await plainImage(1200, 900).png().toBuffer(),
    },
  ]);
  await field(pane(page), 'Name').fill('Stamp');
  await button(pane(page), 'Save').click();
  await expect(pane(page).getByRole('alert')).toContainText('notes.jpg is not a JPEG');
  await expect(pane(page).getByRole('img', { name: 'Stamp' })).toBeVisible();

  await button(pane(page), 'Edit').click();
  await expect(button(page, 'Zoom in')).toBeVisible();
  const picture = page.getByRole('img', { name: 'Stamp' });
  await expect.poll(async () => (await picture.boundingBox()).width).toBeGreaterThan(500);
  await expect(field(pane(page), 'Name')).toBeFocused();
  await expectAccessible(page);
  await button(page, 'Show the list').click();
  await expect(names(page).first()).toBeVisible();
});

test('“Save and next” goes on in the same field, though the save moves the row', async ({
  page,
  collection,
}) => {
  const { slug, ids } = await collection(Array.from('ABC', (name) => ({ name, summary: name })));
  await visit(page, `${slug}?sort=summary&item=${ids[0]}&mode=edit`);
  await field(pane(page), 'Summary').fill('Z');
  await page.keyboard.press('Control+Enter');
  await expect(field(pane(page), 'Name')).toHaveValue('B');
  await page.keyboard.type('Y');
  await button(pane(page), 'Save and next').click();
  await expect(field(pane(page), 'Name')).toHaveValue('C');
  await expect(field(pane(page), 'Summary')).toBeFocused();
  await expect(names(page)).toHaveText(['C', 'B', 'A']);
});

test('after “Save and next”, typing adds to a long text', async ({ page, collection }) => {
  const items = Array.from('AB', (name) => ({ name, description: 'A shaft.' }));
  const { slug, ids } = await collection(items);
  await visit(page, `${slug}?item=${ids[0]}&mode=edit`);
  await field(pane(page), 'Description').fill('An adit.');
  await page.keyboard.press('Control+Enter');
  await expect(field(pane(page), 'Name')).toHaveValue('B');
  await page.keyboard.type(' Flooded.');
  await expect(field(pane(page), 'Description')).toHaveValue('A shaft. Flooded.');
});
