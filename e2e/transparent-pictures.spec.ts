import sharp from 'sharp';
import { expect, test } from './support/fixtures.ts';
import { pane, row, visit } from './support/screen.ts';

const drawing = (shapes) =>
  sharp(
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400">${shapes}</svg>`),
  )
    .png()
    .toBuffer();
const cross = (colour) => `<path d="M200 40v320M40 200h320" stroke="${colour}" stroke-width="24"/>`;

async function itemWith(shapes, { collection, request }) {
  const { slug, ids } = await collection([{ name: 'Drawing' }]);
  const file = { name: 'drawing.png', mimeType: 'image/png', buffer: await drawing(shapes) };
  await request.post(`/api/v1/items/${ids[0]}/images`, { multipart: { file } });
  return { slug, id: ids[0] };
}

/** Between the lightest and the darkest of what is on the screen in the middle of the picture. */
async function contrast(picture) {
  const shot = sharp(await picture.screenshot());
  const { width, height } = await shot.metadata();
  const side = Math.floor(Math.min(width, height) / 2);
  const middle = {
    left: (width - side) >> 1,
    top: (height - side) >> 1,
    width: side,
    height: side,
  };
  const greys = await shot.extract(middle).greyscale().raw().toBuffer();
  const sorted = greys.toSorted();
  return sorted.at(-1) - sorted[0];
}
const expectVisible = (picture) => expect.poll(() => contrast(picture)).toBeGreaterThan(120);

for (const [colour, colorScheme] of [
  ['black', 'dark'],
  ['black', 'light'],
  ['white', 'light'],
  ['white', 'dark'],
]) {
  test(`${colour} lines show everywhere in the ${colorScheme} theme`, async ({
    page,
    collection,
    request,
  }) => {
    const { slug, id } = await itemWith(cross(colour), { collection, request });
    await page.emulateMedia({ colorScheme });
    await visit(page, `${slug}?item=${id}`);
    await expectVisible(row(page, 'Drawing').locator('img'));
    const detail = pane(page).getByRole('img', { name: 'Drawing' });
    await expectVisible(detail);
    await detail.click();
    await expectVisible(page.getByRole('dialog').getByRole('img', { name: 'Drawing' }));

    await visit(page, `${slug}?display=gallery`);
    await expect(page.getByRole('columnheader')).toHaveCount(0);
    await expectVisible(row(page, 'Drawing').locator('img'));

    await page.goto(`/print/${slug}/inventory`);
    await expectVisible(page.locator('main img'));
    await page.emulateMedia({ media: 'print' });
    await expectVisible(page.locator('main img'));
  });
}

test('a coin that is cut out gets no ground', async ({ page, collection, request }) => {
  const coin = '<circle cx="200" cy="200" r="190" fill="#a73"/>';
  const { slug } = await itemWith(coin, { collection, request });
  await visit(page, slug);
  const picture = row(page, 'Drawing').locator('img');
  await expect(picture).toHaveJSProperty('naturalWidth', 160);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expect(picture).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  }
});
