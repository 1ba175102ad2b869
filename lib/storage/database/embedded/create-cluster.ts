import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { appendFile, mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { totalmem } from 'node:os';
import path from 'node:path';
import pg from 'pg';
import type { Programs } from './programs.ts';

/** The name of both the role and the database. */
const NAME = 'vitrine';
/** Inside the cluster, which PostgreSQL keeps closed to other accounts. */
const PASSWORD_FILE = 'vitrine.password';

const ACCESS_RULE = `host all ${NAME} 127.0.0.1/32 scram-sha-256\n`;

/** An upper limit: PostgreSQL uses only as much cache as the data fills. */
function cacheMegabytes(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
  return Math.round(Math.min(Math.max(memory / 8, 128), 2048));
}

const SERVER_SETTINGS = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
shared_buffers = ${cacheMegabytes()}MB
work_mem = 32MB
max_wal_size = 2GB
random_page_cost = 1.1
log_checkpoints = off
# A failed statement may hold the user's data.
log_min_error_statement = panic
`;

/** Handing a read to a worker takes longer than copying it from the system's cache. */
const SINCE_VERSION_18 = 'io_method = sync\n';

/**
 * On Windows, `postgres` refuses to run with administrator rights, which only `initdb` and `pg_ctl`
 * drop. So `initdb` sets the password, from a file in the cluster's private parent folder.
 */
async function initialise(programs: Programs, folder: string): Promise<void> {
  const password = randomBytes(24).toString('hex');
  const passwordFile = path.join('..', PASSWORD_FILE);
  await mkdir(folder, { mode: 0o700 });
  await writeFile(path.join(folder, passwordFile), password);
  await programs.chownToAccount(path.dirname(folder));
  await programs.run(folder, [
    'initdb',
    `--username=${NAME}`,
    `--pwfile=${passwordFile}`,
    '--auth=reject',
    '--encoding=UTF8',
    '--locale=C',
  ]);
  await writeFile(path.join(folder, 'pg_hba.conf'), ACCESS_RULE, { flush: true });
  // The tests also make clusters of an older version, which would refuse a setting that it lacks.
  const version = Number(await readFile(path.join(folder, 'PG_VERSION'), 'utf8'));
  const settings = SERVER_SETTINGS + (version >= 18 ? SINCE_VERSION_18 : '');
  await appendFile(path.join(folder, 'postgresql.conf'), settings, { flush: true });
  await writeFile(path.join(folder, PASSWORD_FILE), password, { flush: true });
}

/** Creates the cluster in a temporary folder and renames it, so a crash leaves no partial cluster. */
export async function createCluster(programs: Programs, clusterDir: string): Promise<void> {
  const partial = await mkdtemp(`${clusterDir}.partial-`);
  const made = path.join(partial, 'cluster');
  try {
    await initialise(programs, made);
    await rename(made, clusterDir);
  } catch (error) {
    // Another process may have created it first.
    if (!existsSync(clusterDir)) throw error;
  } finally {
    await rm(partial, { recursive: true, force: true });
  }
}

export async function clusterUrl(
  clusterDir: string,
  port: number,
  database = NAME,
): Promise<string> {
  const password = await readFile(path.join(clusterDir, PASSWORD_FILE), 'utf8');
  return `postgres://${NAME}:${password}@127.0.0.1:${port}/${database}?sslmode=disable`;
}

/** The last step of creating a cluster, which needs it running. */
export async function createDatabase(clusterDir: string, port: number): Promise<void> {
  const client = new pg.Client(await clusterUrl(clusterDir, port, 'postgres'));
  await client.on('error', () => undefined).connect();
  try {
    await client.query(`create database ${NAME}`);
  } finally {
    await client.end();
  }
}
