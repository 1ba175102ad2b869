import { hash } from 'node:crypto';
import { existsSync, renameSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { listBackups } from '#lib/features/backup/automatic/list-backups.ts';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { openContext } from '#lib/storage/database/context.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { SHARED_KINDS, startSharedPlace } from '#testing/shared-places.ts';
import { addStamps, picture } from '#testing/varied-catalogue.ts';
import { emailOf, signIn, userCommand } from './support/accounts.ts';
import { expect, expectClean, test } from './support/own-vitrine.ts';
import { button, dialog, downloadBy, expectAccessible, field } from './support/screen.ts';
import { run, serve } from './support/vitrine.ts';

async function storeStamps(dataDir) {
  await using storage = await openStorage({ dataDir, databaseUrl: undefined });
  await addStamps(openContext(storage));
}

async function loseRedPicture(dataDir) {
  rmSync(path.join(dataDir, 'images', originalKey(hash('sha256', await picture('red')))));
}

const place = (page, name) => page.getByRole('listitem', { name });
const question = (page) => dialog(page, 'Replace everything with this backup?');
const restored = (page) => dialog(page, 'The backup is restored');

async function chooseFile(page, file) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'From a file').click(),
  ]);
  await chooser.setFiles(file);
}

test('a running server gives a backup, and takes it back', async ({ start, dataDir, folder }) => {
  await storeStamps(dataDir);
  const { url, api } = await start();
  await expect.poll(() => listBackups({ dataDir })).toMatchObject([{ kind: 'daily' }]);
  const before = await api('GET', '/items/1');

  const download = await fetch(`${url}/api/v1/backup`);
  expect(download.headers.get('content-disposition')).toMatch(/attachment.*vitrine-.*\.tar/);
  const file = path.join(folder, 'downloaded.tar');
  writeFileSync(file, await download.bytes());
  await api('PATCH', '/items/1', { name: 'A mistake', version: before.body.version });

  const refused = await run(dataDir, ['restore', file]);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('--overwrite') });
  const restored = await run(dataDir, ['restore', file, '--overwrite']);
  expect(restored).toMatchObject({ status: 0, stdout: expect.stringContaining('3 items and 4') });
  expect(await api('GET', '/items/1')).toEqual(before);
  expect((await fetch(url + before.body.image.url)).status).toBe(200);
  await expectClean(dataDir);
});

test('a backup that is cut short is refused before anything is touched', async ({
  shared,
  folder,
}) => {
  const [file, dataDir] = [path.join(folder, 'all.tar'), path.join(folder, 'data')];
  expect((await run(shared.dataDir, ['backup', file])).status).toBe(0);
  expect(statSync(file).mode & 0o077).toBe(0);
  truncateSync(file, statSync(file).size - 2_000);
  const refused = await run(dataDir, ['restore', file]);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('cut short') });
  expect(existsSync(dataDir)).toBe(false);
});

test('a missing image folder is a clear error, and is not made again', async ({
  start,
  dataDir,
  folder,
}) => {
  await storeStamps(dataDir);
  const { url, api } = await start();
  const { image } = (await api('GET', '/items/1')).body;
  const [images, away] = [path.join(dataDir, 'images'), path.join(folder, 'away')];
  renameSync(images, away);

  const missing = expect.stringMatching(/picture folder .* is missing/);
  const upload = async () => api('POST', '/items/2/images', await picture('pink'));
  expect(await upload()).toMatchObject({ status: 503, body: { detail: missing } });
  expect((await fetch(url + image.url)).status).toBe(503);
  expect((await api('GET', '/backup')).status).toBe(503);
  expect((await api('GET', '/items/2')).body.images).toEqual([]);
  for (const command of ['serve', 'check']) {
    expect(await run(dataDir, [command])).toMatchObject({ status: 1, stderr: missing });
  }
  expect(existsSync(images)).toBe(false);

  renameSync(away, images);
  expect((await upload()).status).toBe(201);
  await expectClean(dataDir);
});

test('whoever makes or restores a backup that lacks a picture is told', async ({
  page,
  start,
  dataDir,
  folder,
}) => {
  await storeStamps(dataDir);
  const { url } = await start();
  await page.goto(`${url}/account`);
  await expect(place(page, 'Copy in a second place')).toContainText('VITRINE_BACKUP_DIR');
  const whole = await downloadBy(page, button(page, 'Download a backup'));
  expect(whole.suggestedFilename()).toMatch(/^vitrine-[\d-]+\.tar$/);
  await whole.path();

  await loseRedPicture(dataDir);
  await button(page, 'Download a backup').click();
  const warning = dialog(page, 'The backup will lack 1 picture');
  const lacking = await downloadBy(page, button(warning, 'Download the rest'));
  expect(lacking.suggestedFilename()).toMatch(/-INCOMPLETE\.tar$/);
  const file = await lacking.path();
  const { headers } = await fetch(`${url}/api/v1/backup`, { method: 'HEAD' });
  expect(headers.get('vitrine-missing-images')).toBe('1');
  expect(await run(dataDir, ['backup', path.join(folder, 'a.tar')])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('without 1 image'),
  });

  expect((await run(dataDir, ['restore', file, '--overwrite'])).stderr).toContain(
    'made without 1 image',
  );
  await chooseFile(page, file);
  await button(question(page), 'Replace everything').click();
  await expect(restored(page)).toContainText('made without 1 picture');
  await expect(restored(page)).toContainText('no file for 1 picture');
});

test('an owner restores in the browser, is signed out, and can go back', async ({
  page,
  start,
  dataDir,
}) => {
  await storeStamps(dataDir);
  await userCommand(dataDir, ['add', emailOf('owner'), '--role', 'owner']);
  const { url } = await start();
  await expect.poll(() => listBackups({ dataDir })).toHaveLength(1);
  await page.clock.install();
  await page.goto(url);
  await signIn(page, 'owner');
  await expect(page.getByRole('link', { name: 'Stamps' })).toContainText('2 items');
  await page.request.post(`${url}/api/v1/collections/stamps/items`, { data: { name: 'Later' } });

  async function restoreNewest(label, counts) {
    await page.goto(`${url}/account`);
    await button(page, 'From an automatic backup').click();
    await expect(field(question(page), 'Backup').locator(':checked')).toContainText(label);
    await expect(question(page).getByRole('row', { name: 'Items' }).getByRole('cell')).toHaveText(
      counts,
    );
    await expectAccessible(page);
    await button(question(page), 'Replace everything').click();
    await expect(restored(page)).toBeVisible({ timeout: 60_000 });
    // Nothing asks the server again, and so covers the result with an offer to sign in.
    const asked = [];
    page.on('request', (request) => asked.push(request.url()));
    await page.clock.runFor(60_000);
    expect(asked.filter((address) => address.includes('/api/backups'))).toEqual([]);
    await button(restored(page), 'Continue').click();
    await signIn(page, 'owner');
  }
  await restoreNewest('Daily', ['4', '3']);
  await expect(page.getByRole('link', { name: 'Stamps' })).toContainText('2 items');
  await restoreNewest('Before a restore', ['3', '4']);
  await expect(page.getByRole('link', { name: 'Stamps' })).toContainText('3 items');
  await expectClean(dataDir);
});

test('the browser refuses a wrong file, and asks before it restores without pictures', async ({
  page,
  start,
  dataDir,
}) => {
  await storeStamps(dataDir);
  const { url } = await start();
  await expect.poll(() => listBackups({ dataDir })).toHaveLength(1);
  await page.goto(`${url}/account`);
  await expect(place(page, 'Last automatic backup').locator('time')).toBeVisible();
  await chooseFile(page, { name: 'a.png', mimeType: 'image/png', buffer: await picture('red') });
  await expect(page.getByText('The file is not a Vitrine backup.')).toBeVisible();

  await loseRedPicture(dataDir);
  await button(page, 'From an automatic backup').click();
  await button(question(page), 'Replace everything').click();
  await expect(question(page).getByRole('alert')).toContainText('needs 1 picture');
  await button(question(page), 'Restore without them').click();
  await expect(restored(page)).toContainText('no file for 1 picture');
});

for (const kind of SHARED_KINDS) {
  test(`after the disk has died, a new Vitrine is restored from the second ${kind} @slow`, async ({
    page,
    dataDir,
    folder,
  }) => {
    await using running = new AsyncDisposableStack();
    const second = running.adopt(await startSharedPlace(kind, folder), ({ stop }) => stop());
    const env = Object.fromEntries(
      Object.entries(second.env).map(([name, value]) => [
        name.replace(/^VITRINE_(SHARED_)?/, 'VITRINE_BACKUP_'),
        value,
      ]),
    );
    const start = async () => running.adopt(await serve(dataDir, env), ({ stop }) => stop());
    const json = async (address) => (await fetch(address)).json();

    await storeStamps(dataDir);
    const old = await start();
    await expect
      .poll(async () => (await json(`${old.url}/api/backups`)).second.newest)
      .not.toBeNull();
    const before = await json(`${old.url}/api/v1/items/1`);
    await old.stop();
    rmSync(dataDir, { recursive: true });

    const { url } = await start();
    await page.goto(url);
    await page.getByRole('link', { name: 'Restore a backup' }).click();
    await expect(place(page, 'Copy in a second place').locator('time')).toBeVisible();
    await expectAccessible(page);
    await button(page, 'From an automatic backup').click();
    await button(question(page), 'Replace everything').click();
    await button(restored(page), 'Continue').click();
    await expect(page.getByRole('link', { name: 'Stamps' })).toContainText('2 items');
    expect(await json(`${url}/api/v1/items/1`)).toEqual(before);
    expect((await fetch(url + before.image.url)).status).toBe(200);
    await expectClean(dataDir);
  });
}
