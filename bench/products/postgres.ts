import { createReadStream } from 'node:fs';
import { glob } from 'node:fs/promises';
import path from 'node:path';
import { finished } from 'node:stream/promises';
import pg from 'pg';
import { prepareDataDir } from '#lib/basics/settings/data-dir.ts';
import { openEmbeddedServer } from '#lib/storage/database/embedded/embedded-server.ts';

/** The one server that holds the databases of both products. */
export interface Postgres extends AsyncDisposable {
  version: string;
  urlOf: (name: string) => string;
  has: (name: string) => Promise<boolean>;
  /** Brings every database into the system's cache, as on a server that is in use. */
  warm: () => Promise<void>;
  /** Replaces a database. It gets its name once it is filled, so a half-filled one is not reused. */
  create: <Result>(name: string, fill: (url: string) => Promise<Result>) => Promise<Result>;
}

export async function connect(url: string): Promise<pg.Client & AsyncDisposable> {
  const client = new pg.Client(url);
  await client.connect();
  return Object.assign(client, { [Symbol.asyncDispose]: () => client.end() });
}

async function readThrough(folder: string): Promise<void> {
  for await (const file of glob('**/base/*/*', { cwd: folder })) {
    const content = createReadStream(path.join(folder, file), { highWaterMark: 2 ** 22 });
    // PostgreSQL may remove a file meanwhile.
    await finished(content.resume()).catch(() => undefined);
  }
}

export async function openPostgres(dataDir: string): Promise<Postgres> {
  await prepareDataDir(dataDir);
  const server = await openEmbeddedServer(dataDir);
  const admin = await connect(server.url);
  const { rows } = await admin.query<{ server_version: string }>('show server_version');

  function urlOf(name: string): string {
    const url = new URL(server.url);
    url.pathname = name;
    return url.href;
  }

  return {
    version: rows[0]?.server_version ?? '',
    urlOf,
    warm: () => readThrough(dataDir),
    async has(name) {
      const found = await admin.query('select from pg_database where datname = $1', [name]);
      return found.rowCount === 1;
    },
    async create(name, fill) {
      await admin.query(`drop database if exists ${name} with (force)`);
      await admin.query('drop database if exists unfinished with (force)');
      await admin.query('create database unfinished');
      const result = await fill(urlOf('unfinished'));
      await admin.query(`alter database unfinished rename to ${name}`);
      // Or the writing out would go on during the next measurement.
      await admin.query('checkpoint');
      return result;
    },
    async [Symbol.asyncDispose]() {
      await admin.end();
      await server.release();
    },
  };
}
