import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import pg from 'pg';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openContext } from '#lib/storage/database/context.ts';
import { startCluster, stopCluster } from '#lib/storage/database/embedded/cluster.ts';
import { clusterUrl } from '#lib/storage/database/embedded/create-cluster.ts';
import { pidFile, readPidFile } from '#lib/storage/database/embedded/pid-file.ts';
import { isPostgresAlive } from '#lib/storage/database/embedded/postgres-process.ts';
import { findPrograms } from '#lib/storage/database/embedded/programs.ts';
import { ping } from '#lib/storage/database/ping.ts';
import { schemaDrift } from '#lib/storage/database/schema-drift.ts';
import { migrationsList } from '#lib/storage/migrations/index.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { createTestDatabase } from '#testing/test-storage.ts';
import { fillCatalogue } from '#testing/varied-catalogue.ts';
import { openStorage } from './open-storage.ts';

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

  it('refuses to go on without the image folder, and does not make it again', async () => {
    const location = { dataDir: scratchFolder(), databaseUrl: await createTestDatabase() };
    const storage = await openStorage(location);
    await fillCatalogue(openContext(storage));
    await close(storage);
    const images = path.join(location.dataDir, 'images');
    rmSync(images, { recursive: true });
    await expect(openStorage(location)).rejects.toThrow(/picture folder .* is missing/);
    expect(existsSync(images)).toBe(false);
  });

  it('loses no place in the pool to a connection that breaks in a transaction', async () => {
    const storage = await open(await createTestDatabase());
    for (let lost = 0; lost <= storage.pool.options.max; lost += 1) {
      const breaking = openContext(storage).em.transactional((em) =>
        em.execute('select pg_terminate_backend(pg_backend_pid())'),
      );
      await expect(breaking).rejects.toThrow('terminating connection');
    }
    await ping(openContext(storage).em);
    await close(storage);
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
    // Inside a private folder, which PostgreSQL's account cannot enter when the tests run as root.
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
    await close(await open());
    // Started directly, because a process that had opened the storage would restart it at once.
    await startCluster(await findPrograms(), cluster);
    const { pid, port } = await readPidFile(cluster);
    const databaseUrl = await clusterUrl(cluster, port);
    const killed = await openStorage({ dataDir: scratchFolder(), databaseUrl });
    await killed.pool.query(
      `insert into collection (slug, name, currency) values ('a', 'A', 'EUR')`,
    );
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

  it('migrates on a server that has no database named vitrine', async () => {
    const { open, cluster } = embedded();
    await close(await open());
    const programs = await findPrograms();
    await startCluster(programs, cluster);
    onTestFinished(() => stopCluster(programs, cluster));
    const url = new URL(await clusterUrl(cluster, (await readPidFile(cluster)).port));
    url.pathname = 'postgres';
    const admin = new pg.Pool({ connectionString: url.href });
    await admin.query('drop database vitrine');
    await admin.end();

    const storage = await openStorage({ dataDir: scratchFolder(), databaseUrl: url.href });
    expect(await schemaDrift(storage.pool)).toBe('');
    await close(storage);
  });

  it('does not wait for a server that another process starts as it stops its own', async () => {
    const { open, cluster } = embedded();
    const closing = close(await open());
    await vi.waitFor(() => writeFileSync(pidFile(cluster), `${process.pid}\n`, { flag: 'wx' }), {
      interval: 1,
      timeout: 60_000,
    });
    onTestFinished(() => rmSync(pidFile(cluster), { force: true }));
    await expect(closing).resolves.toBeUndefined();
  });

  it.each(['free', 'taken'])('comes back by itself when its port is %s', async (state) => {
    const { open, cluster } = embedded();
    const both = [await open(), await open()];
    const { pid, port } = await readPidFile(cluster);
    process.kill(pid, 'SIGKILL');
    if (state === 'taken') {
      const squatter = createServer((socket) => socket.destroy());
      onTestFinished(() => squatter.close());
      const listen = () => once(squatter.listen(port, '127.0.0.1'), 'listening');
      await vi.waitFor(listen, { interval: 1, timeout: 20_000 });
    }
    await vi.waitFor(async () => {
      expect((await readPidFile(cluster)).pid).not.toBe(pid);
      for (const storage of both) await ping(openContext(storage).em);
    }, 60_000);
    expect((await readPidFile(cluster)).port === port).toBe(state === 'free');
    for (const storage of both) await close(storage);
    expect(existsSync(pidFile(cluster))).toBe(false);
  });
});
