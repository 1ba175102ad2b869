import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { pidFile, readPidFile } from '#lib/storage/database/embedded/pid-file.ts';
import { isPostgresAlive } from '#lib/storage/database/embedded/postgres-process.ts';
import { connect } from './support/database.ts';
import { expect, test } from './support/fixtures.ts';
import { button, goByMenu, pane, row, total } from './support/screen.ts';
import { run, serve } from './support/vitrine.ts';

test('an empty install loads the sample, and Ctrl-C stops everything', async ({ page, folder }) => {
  const server = await serve(folder);
  try {
    expect(server.output.stdout).toContain(`Data folder: ${folder}`);
    await page.goto(server.url, { waitUntil: 'networkidle' });
    const fromTrash = page.getByRole('link', { name: 'Restore a collection from the trash' });
    await expect(fromTrash).toBeHidden();
    // Holds the import, which could otherwise end before it is cancelled.
    const blocker = await connect(folder);
    await blocker.query('begin; lock table item in share mode');
    await button(page, 'Load a sample collection').click();
    await expect(page.getByRole('progressbar')).not.toHaveAttribute('aria-valuenow', '0');
    await button(page, 'Cancel').click();
    await blocker.end();

    await button(page, 'Load a sample collection').click();
    await expect(total(page)).toHaveText('100 items', { timeout: 90_000 });
    await row(page, 'Basel Dove').click();
    await expect(pane(page)).toContainText('illustrations');

    await goByMenu(page, 'Collection and fields');
    await button(page, 'Delete this collection').click();
    await button(page, 'Move to the trash').click();
    await expect(fromTrash).toBeVisible();
    await page.close();
  } finally {
    expect((await server.stop()).status).toBe(0);
  }
  expect(existsSync(pidFile(path.join(folder, 'postgres')))).toBe(false);
});

test('the start after a kill of npm and of PostgreSQL has every record', async ({
  request,
  folder,
}) => {
  const file = path.join(folder, 'coins.csv');
  writeFileSync(file, 'Coin,Struck\nDenarius,63 BC\n');
  const killed = await serve(folder, {}, ['npm', 'start']);
  const map = ['--map', 'name=Coin', '--map', 'year=Struck'];
  const imported = await run(folder, ['import', file, '--collection', 'coins', ...map]);

  const { pid } = await readPidFile(path.join(folder, 'postgres'));
  process.kill(pid, 'SIGKILL');
  await killed.stop('SIGKILL');
  await expect.poll(() => isPostgresAlive(pid)).toBe(false);
  expect(imported).toMatchObject({ status: 0, stdout: expect.stringContaining('1 item') });

  const server = await serve(folder, { PORT: new URL(killed.url).port });
  try {
    const response = await request.get(
      `${server.url}/api/v1/collections/coins/items?fields=name,year`,
    );
    expect((await response.json()).items).toEqual([{ name: 'Denarius', year: -63 }]);
  } finally {
    await server.stop();
  }
});

async function expectOneSentence(running, status, pattern) {
  const result = await running;
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(pattern) });
  expect(result.stderr.trim().split('\n')).toHaveLength(1);
}

test('a taken port, an absent database and a bad folder each get one sentence', async ({
  folder,
}) => {
  const other = createServer().listen(0, '127.0.0.1');
  await once(other, 'listening');
  const { port } = other.address();
  await expectOneSentence(run(folder, ['serve', '--port', `${port}`]), 1, /is in use: .*--port/);

  await once(other.close(), 'close');
  const DATABASE_URL = `postgres://127.0.0.1:${port}/vitrine`;
  await expectOneSentence(
    run(folder, ['serve'], { DATABASE_URL }),
    1,
    /Cannot reach .*DATABASE_URL/,
  );

  writeFileSync(path.join(folder, 'file'), '');
  const below = path.join(folder, 'file/data');
  await expectOneSentence(run(below, ['serve']), 1, /Cannot write .*VITRINE_DATA_DIR/);
});

test('it refuses to be reachable from other machines', async ({ folder }) => {
  await expectOneSentence(run(folder, ['serve', '--host', '0.0.0.0']), 1, /will not listen/);
  const env = { VITRINE_PUBLIC_URL: 'https://example.test' };
  await expectOneSentence(run(folder, ['serve'], env), 1, /VITRINE_PUBLIC_URL/);
});

test('wrong usage exits with 2, and a failed import with 1', async ({ request, shared }) => {
  const { dataDir } = shared;
  expect((await run(dataDir, ['import', '--help'])).status).toBe(0);
  expect((await run(dataDir, ['import', 'a.csv'])).status).toBe(2);
  await expectOneSentence(run(dataDir, ['serve', '--port', 'http']), 2, /port must be a number/);
  await expectOneSentence(
    run(dataDir, ['import', 'a.csv', '--collection', 'A b']),
    2,
    /--collection/,
  );

  const broken = ['import', 'testing/cases/files/unclosed-quote.csv', '--collection', 'broken'];
  await expectOneSentence(run(dataDir, broken), 1, /line 3/i);
  expect((await request.get('/api/v1/collections/broken/items')).status()).toBe(404);
});
