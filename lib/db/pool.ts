import pg from 'pg';
import { errorCode, errorMessage } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';

const OLDEST_SERVER = 15;

function createPool(url: string): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'vitrine',
    max: 16,
    idleTimeoutMillis: 300_000,
    connectionTimeoutMillis: 10_000,
    // Compiling a query costs more than any of ours gains from it.
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool does await it
    onConnect: (client) => client.query('set jit = off'),
  });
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
export async function openPool(url: string): Promise<pg.Pool> {
  const pool = createPool(url);
  try {
    await checkServer(pool, url);
    return pool;
  } catch (error) {
    await pool.end();
    throw error;
  }
}
