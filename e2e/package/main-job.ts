import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { plainImage } from '#testing/seed.ts';
import { apiOf } from '../support/api.ts';
import { expect } from '../support/fixtures.ts';
import { button, pane, row, total } from '../support/screen.ts';
import { launch, serve } from '../support/vitrine.ts';
import { HOST_ENV } from './host.ts';

/** Nothing here can write HEIC, so that decoder is tried only where the corpus is at hand. */
const HEIC = path.resolve(process.env.VITRINE_CORPUS ?? '', 'images/formats/samplefilehub.heif');

async function writeStamps(home) {
  await plainImage(340, 400, 'black').toFile(path.join(home, 'black.png'));
  const pictures = ['black.png'];
  if (existsSync(HEIC)) {
    copyFileSync(HEIC, path.join(home, 'back.heic'));
    pictures.push('back.heic');
  }
  const csv = `name,country,images\nPenny Black,United Kingdom,${pictures.join('|')}\n`;
  writeFileSync(path.join(home, 'stamps.csv'), csv);
  return pictures;
}

/** The wizard's requests, which read and store in a child process. */
async function importByWizard(request, url) {
  const { id } = await (await request.post(`${url}/api/imports`)).json();
  const post = (step, data) => request.post(`${url}/api/imports/${id}/${step}`, { data });
  await post('files?role=table&name=more.csv', 'name,year\nBasel Dove,1845\n');
  expect(await (await post('preview', {})).text()).toContain('Basel Dove');
  expect(await (await post('commit', { collection: 'stamps' })).text()).toContain('"ok":true');
}

async function browse(page, url) {
  const failed = [];
  page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
  await page.goto(`${url}/collections/stamps`);
  await expect(total(page)).toHaveText('2 items');
  await row(page, 'Penny Black').click();
  await expect(button(pane(page), 'Edit')).toBeVisible();

  const thumbnail = row(page, 'Penny Black').locator('img[src^="/images/"]');
  await expect(thumbnail).toHaveJSProperty('naturalHeight', 160);
  await page.waitForLoadState('networkidle');
  expect(failed).toEqual([]);
  await page.close();
}

/** Imports, serves and browses with an installed command, as someone whose folder is `home`. */
export async function expectMainJob({ page, request }, home, command, whileServing = undefined) {
  const dataDir = path.join(home, 'data');
  const env = { ...HOST_ENV, HOME: home, XDG_CACHE_HOME: undefined };
  const program = ['env', `--chdir=${home}`, ...command];
  const run = (...args) => launch(dataDir, args, env, program).ended;

  const pictures = await writeStamps(home);
  expect(
    await run('import', 'stamps.csv', '--collection', 'stamps', '--images', '.'),
  ).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(`1 item .* ${pictures.length} images? and 0 warn`),
  });
  expect(await run('serve', '--dev')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a checkout'),
  });

  const server = await serve(dataDir, env, [...program, 'serve']);
  try {
    await importByWizard(request, server.url);
    const { body } = await apiOf(server.url)('GET', '/collections/stamps/items?fields=name,year');
    expect(body.items).toEqual([
      { name: 'Basel Dove', year: 1845 },
      { name: 'Penny Black', year: null },
    ]);
    await browse(page, server.url);
    await whileServing?.(server.url);
  } finally {
    await server.stop();
  }
  // There is no word of a build or an install, and none from Next.
  expect(await server.stop()).toEqual({
    status: 0,
    stdout: `Vitrine is running at ${server.url}\nData folder: ${dataDir}\n`,
    stderr: 'Press Ctrl-C to stop.\n',
  });
}
