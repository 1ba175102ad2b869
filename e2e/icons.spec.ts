import { emailOf, userCommand } from './support/accounts.ts';
import { expect, test } from './support/own-vitrine.ts';
import { serve } from './support/vitrine.ts';

const LINKED = {
  '/favicon.ico': 'image/x-icon',
  '/icon.svg': 'image/svg+xml',
  '/apple-touch-icon.png': 'image/png',
  '/manifest.webmanifest': 'application/manifest+json',
};

/** Loads an image inside the page, and so under its content security policy. */
function imageSize(page, src) {
  return page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return `${image.naturalWidth}x${image.naturalHeight}`;
  }, src);
}

test('the icons and the web manifest load without signing in', async ({
  page,
  request,
  dataDir,
}) => {
  await userCommand(dataDir, ['add', emailOf('owner'), '--role', 'owner']);
  const server = await serve(dataDir);
  try {
    await page.goto(server.url);
    await expect(page).toHaveURL(/\/sign-in/);
    for (const [path, type] of Object.entries(LINKED)) {
      await expect(page.locator(`head link[href="${path}"]:not([rel=preload])`)).toHaveCount(1);
      const response = await request.get(server.url + path, { maxRedirects: 0 });
      expect(response.status(), path).toBe(200);
      expect(response.headers()).toMatchObject({
        'content-type': type,
        'cache-control': 'max-age=86400',
      });
    }
    expect(await imageSize(page, '/favicon.ico')).toBe('48x48');
    expect(await imageSize(page, '/apple-touch-icon.png')).toBe('180x180');

    const devTools = await page.context().newCDPSession(page);
    const { data, errors } = await devTools.send('Page.getAppManifest');
    expect(errors).toEqual([]);
    const { name, icons } = JSON.parse(data);
    expect(name).toBe('Vitrine');
    expect(icons.map(({ sizes, purpose = 'any' }) => `${sizes} ${purpose}`)).toEqual([
      '192x192 any',
      '512x512 any',
      '192x192 maskable',
      '512x512 maskable',
    ]);
    for (const { src, sizes } of icons) expect(await imageSize(page, src), src).toBe(sizes);

    const other = await request.get(`${server.url}/icon-64.png`, { maxRedirects: 0 });
    expect(other.status()).toBe(307);
  } finally {
    await server.stop();
  }
});
