import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { createTestDatabase } from '#testing/test-storage.ts';
import { isPostgresAlive, pidFile, readPidFile } from './embedded/pid-file.ts';
import { migrationsList } from './migrations/index.ts';
import { openStorage } from './open-storage.ts';
import { schemaDrift } from './schema-drift.ts';

const close = (storage) => storage[Symbol.asyncDispose]();

describe('on a server of the user’s', () => {
  const open = (databaseUrl) => openStorage({ dataDir: scratchFolder(), databaseUrl });

  it('migrates once when two processes start together', async () => {
    const url = await createTestDatabase();
    const both = await Promise.all([open(url), open(url)]);
    const { rows } = await both[0].pool.query('select name from migration order by id');
    expect(rows).toEqual(migrationsList.map(({ name }) => ({ name })));
    await Promise.all(both.map(close));
  });

  it('sees when the schema and the entities differ', async () => {
    const storage = await open(await createTestDatabase());
    expect(await schemaDrift(storage.pool)).toBe('');
    await storage.pool.query('alter table item drop column quantity');
    expect(await schemaDrift(storage.pool)).toContain('add "quantity"');
    await close(storage);
  });

  it('refuses a database from a newer version', async () => {
    const url = await createTestDatabase();
    const storage = await open(url);
    await storage.pool.query(`insert into migration (name) values ('9999-future')`);
    await close(storage);
    await expect(open(url)).rejects.toThrow('newer Vitrine');
  });

  it('refuses a database that is not UTF8', async () => {
    const url = await createTestDatabase(`encoding 'LATIN1' template template0`);
    await expect(open(url)).rejects.toThrow('this one is LATIN1');
  });

  it('names a database that it cannot use, but not the password', async () => {
    const url = new URL(await createTestDatabase());
    url.password = 'not-the-password';
    const { message } = await open(url.href).catch((error) => error);
    expect(message).toContain(`Cannot reach the database at ${url.host}`);
    expect(message).not.toContain(url.password);
  });
});

describe('on the embedded server', () => {
  function embedded() {
    // Below a closed folder, which the account that root lends to PostgreSQL cannot enter.
    const dataDir = path.join(scratchFolder(), 'my data');
    mkdirSync(dataDir, { mode: 0o700 });
    const open = () => openStorage({ dataDir, databaseUrl: undefined });
    return { open, cluster: path.join(dataDir, 'postgres') };
  }

  it('shares one server between processes, and the last to leave stops it', async () => {
    const { open, cluster } = embedded();
    const [first, second] = await Promise.all([open(), open()]);
    await close(first);
    expect((await second.pool.query('select from item')).rowCount).toBe(0);
    await close(second);
    expect(existsSync(pidFile(cluster))).toBe(false);
  });

  it('recovers its records after a kill, though the process id is in use again', async () => {
    const { open, cluster } = embedded();
    const killed = await open();
    await killed.pool.query(
      `insert into collection (slug, name, currency) values ('a', 'A', 'EUR')`,
    );
    const { pid, port } = await readPidFile(cluster);
    process.kill(pid, 'SIGKILL');
    await vi.waitFor(async () => expect(await isPostgresAlive(pid)).toBe(false), 20_000);

    const bystander = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)']);
    onTestFinished(() => bystander.kill());
    if (process.platform === 'linux') {
      writeFileSync(pidFile(cluster), `${bystander.pid}\n${cluster}\n0\n${port}\n`);
    }
    const recovered = await open();
    expect((await recovered.pool.query('select slug from collection')).rows).toEqual([
      { slug: 'a' },
    ]);
    await close(killed);
    await close(recovered);
  });
});
