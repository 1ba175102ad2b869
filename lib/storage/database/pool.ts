import { availableParallelism } from 'node:os';
import pg from 'pg';
import { describeTlsFailure } from '#lib/basics/errors/describe-tls-failure.ts';
import { errorCode, errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { connectionSettings } from './connection-settings.ts';
import { chooseTransport, clientConfig } from './tls/choose-transport.ts';
import type { Transport } from './tls/transports.ts';

const OLDEST_SERVER = 15;
const CONNECT_MS = 10_000;

/** A `date` stays text. The driver would make it a `Date` at local midnight, which shifts the day. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.DATE, String);

export interface DatabaseServer {
  readonly url: string;
}

/**
 * Releases a connection that breaks while checked out. A transaction whose rollback fails never
 * releases its connection, so each outage would shrink the pool until it was empty.
 */
function reclaimBrokenConnections(pool: pg.Pool): void {
  const lent = new WeakSet<pg.PoolClient>();
  pool.on('acquire', (client) => lent.add(client));
  pool.on('release', (_error, client) => lent.delete(client));
  pool.on('connect', (client) => {
    client.once('end', () => {
      if (!lent.has(client)) return;
      client.release(true);
      // The borrower may still release the client, and the pool throws on a second release.
      client.release = () => undefined;
    });
  });
}

function createPool(server: DatabaseServer, transport: Transport): pg.Pool {
  const pool = new pg.Pool({
    // The pool's own options keep the whole address, for a child process to connect by.
    Client: class extends pg.Client {
      constructor(options?: pg.ClientConfig) {
        super({ ...options, ...clientConfig(server.url, transport) });
      }
    },
    types,
    application_name: 'vitrine',
    max: 16,
    idleTimeoutMillis: 300_000,
    connectionTimeoutMillis: CONNECT_MS,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool does await it
    onConnect: (client) => client.query(connectionSettings(server.url, availableParallelism())),
  });
  // Read for each new connection, since the embedded server can come back on another port.
  Object.defineProperty(pool.options, 'connectionString', {
    get: () => server.url,
    enumerable: true,
  });
  reclaimBrokenConnections(pool);
  // Without listeners, these events would end the process. The running query fails by itself, and
  // the pool replaces the connection.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

/** The server's address, without the password. */
function describeServer(url: string): string {
  const address = URL.parse(url);
  return address === null ? 'DATABASE_URL' : address.host + address.pathname;
}

function refuseUnreachable(url: string, cause: unknown): never {
  if (cause instanceof Problem) throw cause;
  const tlsFailure = describeTlsFailure(cause);
  const reason = errorMessage(cause).trim() || (errorCode(cause) ?? 'no answer');
  const message = tlsFailure
    ? `The database at ${describeServer(url)} ${tlsFailure}.`
    : `Cannot reach the database at ${describeServer(url)} (${reason}): ` +
      'check that it is running and that DATABASE_URL is right.';
  throw new Problem('unavailable', message, { cause });
}

async function checkServer(pool: pg.Pool, url: string): Promise<void> {
  const { rows } = await pool
    .query<{ major: number; encoding: string }>(
      `select current_setting('server_version_num')::int / 10000 as major,
              current_setting('server_encoding') as encoding`,
    )
    .catch((error: unknown) => refuseUnreachable(url, error));
  const [server] = rows;
  if (server === undefined || server.major < OLDEST_SERVER || server.encoding !== 'UTF8') {
    throw new Problem(
      'unavailable',
      `Point DATABASE_URL at a UTF8 database on PostgreSQL ${OLDEST_SERVER} or later; ` +
        `this one is ${server?.encoding ?? '?'} on ${server?.major ?? '?'}.`,
    );
  }
}

/** Opens a pool, after checking that the server answers and is supported. */
export async function openPool(server: DatabaseServer): Promise<pg.Pool> {
  const transport = await chooseTransport(server.url, CONNECT_MS).catch((error: unknown) =>
    refuseUnreachable(server.url, error),
  );
  const pool = createPool(server, transport);
  try {
    await checkServer(pool, server.url);
    return pool;
  } catch (error) {
    await pool.end();
    throw error;
  }
}
