import { readFileSync } from 'node:fs';
import { plainImage } from '#testing/seed.ts';
import { expect, test } from './support/fixtures.ts';
import { button, pane, row, visit } from './support/screen.ts';

const file = async (name, image) => ({
  name,
  mimeType: 'image/png',
  buffer: await image.png().toBuffer(),
});
const thumbnail = (page) => row(page, 'Stamp').locator('[data-field=smallImage] img');

test.beforeEach(async ({ page, collection }) => {
  const { slug, ids } = await collection([{ name: 'Stamp' }]);
  await visit(page, `${slug}?item=${ids[0]}`);
});

async function pick(page, files) {
  const choosing = page.waitForEvent('filechooser');
  await button(pane(page), 'Add pictures').click();
  await (await choosing).setFiles(files);
}

test('a batch goes on past a refused file, and its pictures can be arranged', async ({ page }) => {
  const wide = await file('wide.png', plainImage(400, 200));
  const notes = { name: 'notes.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('text') };
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await pick(page, [wide, notes, await file('tall.png', plainImage(100, 400))]);
  await button(page, 'Picture 2 of 2').click();
  await expect(pane(page).getByRole('alert')).toContainText('notes.jpg is not a JPEG');

  await button(page, 'Make it the cover').click();
  await expect(thumbnail(page)).toHaveJSProperty('naturalWidth', 40);
  await expect(button(page, 'Make it the cover')).toBeDisabled();
  await button(page, 'Rotate').click();
  await expect(thumbnail(page)).toHaveJSProperty('naturalHeight', 40);
  await expect(pane(page).getByRole('img', { name: 'Stamp' })).toHaveJSProperty(
    'naturalWidth',
    400,
  );
  await button(page, 'Remove the picture').click();
  await expect(thumbnail(page)).toHaveJSProperty('naturalHeight', 80);
  expect(fetched.filter((url) => /original|large/.test(url))).toEqual([]);

  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download the original' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('wide.png');
  expect(readFileSync(await download.path())).toEqual(wide.buffer);
});

test('a picture can be dropped or pasted', async ({ page }) => {
  const transfer = async (colour) =>
    page.evaluateHandle(
      (bytes) => {
        const data = new DataTransfer();
        data.items.add(new File([new Uint8Array(bytes)], 'image.png'));
        return data;
      },
      [...(await plainImage(20, 20, colour).png().toBuffer())],
    );
  await pane(page)
    .getByRole('article')
    .dispatchEvent('drop', { dataTransfer: await transfer('red') });
  await page.evaluate(
    (clipboardData) => window.dispatchEvent(new ClipboardEvent('paste', { clipboardData })),
    await transfer('lime'),
  );
  await expect(button(page, 'Picture 2 of 2')).toBeVisible();
});

test('the viewer zooms in to a sharper copy', async ({ page }) => {
  await pick(page, [await file('scan.png', plainImage(3000, 2400))]);
  await pane(page).getByRole('img', { name: 'Stamp' }).click();
  const sharper = page.waitForResponse(/large\.webp/);
  await button(page, 'Zoom in').click();
  expect((await sharper).status()).toBe(200);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Zoom in')).toBeHidden();
  await expect(pane(page)).toBeVisible();
});
