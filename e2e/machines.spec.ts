import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { migrationsList } from '#lib/storage/migrations/index.ts';
import { createDatabase } from '#testing/create-database.ts';
import { SHARED_KINDS, startSharedPlace } from '#testing/shared-places.ts';
import { picture } from '#testing/varied-catalogue.ts';
import { emailOf, PASSWORD, signIn, userCommand } from './support/accounts.ts';
import { startBalancer } from './support/balancer.ts';
import { databaseUrl } from './support/database.ts';
import { expect, test as base } from './support/fixtures.ts';
import { alert, choose, importItems, link } from './support/import-wizard.ts';
import { button, downloadBy, expectAccessible, names } from './support/screen.ts';
import { run, serve } from './support/vitrine.ts';

/** Several batches, so that an import which is held at its first has rows left to read. */
const ROWS = 8_000;

const test = base.extend({
  kind: 'bucket',

  /** Two servers with a data folder each, started at once on an empty database. */
  async machines({ shared, folder, kind }, use) {
    await using opened = new AsyncDisposableStack();
    const url = await createDatabase(await databaseUrl(shared.dataDir));
    const place = await startSharedPlace(kind, folder);
    opened.defer(place.stop);

    const env = { ...place.env, DATABASE_URL: url };
    const dataDirs = ['one', 'other'].map((name) => path.join(folder, name));
    const [one, other] = await Promise.all(
      dataDirs.map(async (dataDir) => opened.adopt(await serve(dataDir, env), (it) => it.stop())),
    );
    const database = opened.adopt(new pg.Client(url), (client) => client.end());
    await database.connect();
    await use({ one, other, env, dataDirs, database });
  },
});

async function expectSharedWrites(page, one, other) {
  const api = (server, route) => `${server.url}/api/v1${route}`;
  const { request } = page;
  await request.post(api(one, '/collections'), { data: { name: 'Stamps' } });
  const data = { name: 'Penny Blak' };
  const { id } = await (await request.post(api(one, '/collections/stamps/items'), { data })).json();
  await request.patch(api(other, `/items/${id}`), { data: { name: 'Penny Black', version: 1 } });
  await page.goto(`${one.url}/collections/stamps`);
  await expect(names(page)).toHaveText(['Penny Black']);

  const file = { name: 'a.png', mimeType: 'image/png', buffer: await picture('black') };
  await request.post(api(one, `/items/${id}/images`), { multipart: { file } });
  const { image } = await (await request.get(api(other, `/items/${id}`))).json();
  await expect(await request.get(other.url + image.url)).toBeOK();
  const original = await request.get(other.url + image.url.replace(/[^/]+$/, 'original'));
  expect(await original.body()).toEqual(file.buffer);
}

async function expectSharedImport(page, { one, other, database }) {
  const balancer = await startBalancer([one, other]);
  await using opened = new AsyncDisposableStack();
  opened.defer(balancer.stop);
  await page.goto(`${balancer.url}/import`);
  const table = `name,photo\nFirst,a.png\nSecond,b.png\n${'Item,\n'.repeat(ROWS - 2)}`;
  await choose(page, { 'coins.csv': table, 'a.png': await picture('gold') });
  // Holds the import at its first rows for as long as the test needs.
  await database.query('begin; lock table item in share mode');
  await importItems(page);
  const progress = (tab) => tab.getByRole('progressbar', { name: 'Importing' });
  await expect(progress(page)).toBeVisible();

  const tab = await page.context().newPage();
  for (const server of [one, other]) {
    await tab.goto(`${server.url}/import`, { waitUntil: 'networkidle' });
    await button(tab, 'Follow').click();
    await expect(progress(tab)).toHaveAttribute('aria-valuemax', String(ROWS));
  }
  await expectAccessible(tab);
  await button(tab, 'Cancel').click();
  for (const each of [tab, page]) await expect(alert(each)).toContainText('Nothing was imported');

  await button(page, 'Import 8,000 items').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect
    .poll(async () => (await database.query('select state from staged_import')).rows)
    .toEqual([{ state: 'running' }]);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Import under way' })).toBeVisible();
  await database.query('commit');
  await expect(page.getByText('8,000 items added, with 1 picture.')).toBeVisible({
    timeout: 60_000,
  });
  const problems = await downloadBy(page, link(page, 'Download the list'));
  expect(readFileSync(await problems.path(), 'utf8')).toContain('b.png');
}

for (const kind of SHARED_KINDS) {
  test.describe(`on one database and one ${kind}`, () => {
    test.use({ kind });

    test('two servers are as one @slow', async ({ page, machines }) => {
      test.slow();
      const { one, other, env, dataDirs, database } = machines;
      const migrated = await database.query('select name from migration order by id');
      expect(migrated.rows).toEqual(migrationsList.map(({ name }) => ({ name })));

      await userCommand(dataDirs[0], ['add', emailOf('owner'), '--role', 'owner'], PASSWORD, env);
      expect((await page.request.get(`${other.url}/api/v1/collections`)).status()).toBe(401);
      await page.goto(one.url);
      await signIn(page, 'owner');
      await expect(page).not.toHaveURL(/sign-in/);
      await expect(await page.request.get(`${other.url}/api/v1/collections`)).toBeOK();

      await expectSharedWrites(page, one, other);
      await expectSharedImport(page, machines);

      expect(await run(dataDirs[1], ['check'], env)).toMatchObject({ status: 0, stderr: '' });
      const kept = dataDirs.flatMap((dataDir) => readdirSync(dataDir, { recursive: true }));
      expect(kept.filter((name) => name !== 'scratch')).toEqual([]);
    });
  });
}
