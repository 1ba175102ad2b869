import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { freePort } from '#lib/storage/database/embedded/cluster.ts';
import { type Child, startChild } from '../child.ts';
import { connect } from '../postgres.ts';
import type { Endpoint } from '../product.ts';

export const DIRECTUS_VERSION = '11.17.4';

/** Its native module is built against the host's Node headers, so it cannot run on Vitrine's Node. */
const HOST_PATH = (process.env.PATH ?? '')
  .split(path.delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(path.delimiter);

/** The `directus` command would ask the internet for updates. */
const ENTRY = 'node_modules/@directus/api/dist/cli/run.js';

export interface DirectusServer extends Endpoint, AsyncDisposable {
  pid: number | undefined;
}

/** Gives the folder that it is in. */
export async function installDirectus(work: string): Promise<string> {
  const cwd = path.join(work, `directus-${DIRECTUS_VERSION}`);
  const mark = path.join(cwd, 'installed');
  if (existsSync(mark)) return cwd;

  console.error(`Installing Directus ${DIRECTUS_VERSION}, which takes a few minutes.`);
  for (const folder of ['uploads', 'extensions']) {
    await mkdir(path.join(cwd, folder), { recursive: true });
  }
  const args = ['install', '--prefix=.', '--no-audit', `directus@${DIRECTUS_VERSION}`];
  await startChild('npm', args, { cwd, env: { ...process.env, PATH: HOST_PATH } }).finished();
  await writeFile(mark, '');
  return cwd;
}

function launch(cwd: string, databaseUrl: string, command: string, port = 0): Child {
  return startChild('node', [ENTRY, command], {
    cwd,
    env: {
      PATH: HOST_PATH,
      NODE_ENV: 'production',
      HOST: '127.0.0.1',
      PORT: String(port),
      SECRET: randomUUID(),
      DB_CLIENT: 'pg',
      DB_CONNECTION_STRING: databaseUrl,
      ADMIN_EMAIL: 'bench@example.com',
      ADMIN_PASSWORD: randomUUID(),
      TELEMETRY: 'false',
      SERVE_APP: 'false',
      // It would refuse requests while the machine is busy.
      PRESSURE_LIMITER_ENABLED: 'false',
      // Vitrine logs no requests, and compiles no queries.
      LOG_HTTP_IGNORE_PATHS: '/items/item,/items/item_topic',
      PGOPTIONS: '-c jit=off',
    },
  });
}

/** Creates Directus's own tables and its administrator. */
export async function bootstrapDirectus(folder: string, databaseUrl: string): Promise<void> {
  await launch(folder, databaseUrl, 'bootstrap').finished();
}

export async function serveDirectus(folder: string, databaseUrl: string): Promise<DirectusServer> {
  const token = randomUUID();
  await using database = await connect(databaseUrl);
  await database.query('update directus_users set token = $1', [token]);

  const child = launch(folder, databaseUrl, 'start', await freePort(0));
  return {
    origin: await child.printed(/Server started at (http:\/\/[\d.:]+)/),
    headers: { authorization: `Bearer ${token}` },
    pid: child.pid,
    [Symbol.asyncDispose]: child[Symbol.asyncDispose],
  };
}
