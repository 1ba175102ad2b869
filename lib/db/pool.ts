import { availableParallelism } from 'node:os';
import pg from 'pg';
import { errorCode, errorMessage } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';
import { connectionSettings } from './connection-settings.ts';

const OLDEST_SERVER = 15;

export interface DatabaseServer {
  readonly url: string;
}

/**
 * Takes back a connection that breaks while it is lent. A transaction whose rollback fails never
 * returns its own, so each outage would shrink the pool until nothing was left of it.
 */
function reclaimBrokenConnections(pool: pg.Pool): void {
  const lent = new WeakSet<pg.PoolClient>();
  pool.on('acquire', (client) => lent.add(client));
  pool.on('release', (_error, client) => lent.delete(client));
  pool.on('connect', (client) => {
    client.once('end', () => {
      if (!lent.has(client)) return;
      client.release(true);
      // The borrower may yet return it, and the pool would throw at a second time.
      client.release = () => undefined;
    });
  });
}

function createPool(server: DatabaseServer): pg.Pool {
  const pool = new pg.Pool({
    application_name: 'vitrine',
    max: 16,
    idleTimeoutMillis: 300_000,
    connectionTimeoutMillis: 10_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool does await it
    onConnect: (client) => client.query(connectionSettings(server.url, availableParallelism())),
  });
  // Read for each new connection, since the embedded server can come back on another port.
  Object.defineProperty(pool.options, 'connectionString', {
    get: () => server.url,
    enumerable: true,
  });
  reclaimBrokenConnections(pool);
  // Unheard, these events would end the process. The query in flight fails by itself, and the
  // pool replaces the connection.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

/** The server's address, without the password. */
function describeServer(url: string): string {
  const address = URL.parse(url);
  return address === null ? 'DATABASE_URL' : address.host + address.pathname;
}

async function checkServer(pool: pg.Pool, url: string): Promise<void> {
  const { rows } = await pool
    .query<{ major: number; encoding: string }>(
      `select current_setting('server_version_num')::int / 10000 as major,
              current_setting('server_encoding') as encoding`,
    )
    .catch((error: unknown) => {
      const reason = errorMessage(error) || (errorCode(error) ?? 'no answer');
      throw new Problem(
        'unavailable',
        `Cannot reach the database at ${describeServer(url)} (${reason}): ` +
          'check that it is running and that DATABASE_URL is right.',
        { cause: error },
      );
    });
  const [server] = rows;
  if (server === undefined || server.major < OLDEST_SERVER || server.encoding !== 'UTF8') {
    throw new Problem(
      'unavailable',
      `Point DATABASE_URL at a UTF8 database on PostgreSQL ${OLDEST_SERVER} or later; ` +
        `this one is ${server?.encoding ?? '?'} on ${server?.major ?? '?'}.`,
    );
  }
}

/** A pool on a server that has answered, and that Vitrine can work with. */
export async function openPool(server: DatabaseServer): Promise<pg.Pool> {
  const pool = createPool(server);
  try {
    await checkServer(pool, server.url);
    return pool;
  } catch (error) {
    await pool.end();
    throw error;
  }
}
