import pg from 'pg';
import { errorCode, errorMessage } from '#lib/basics/errors/error-code.ts';
import { readTlsSettings, withoutTlsParameters } from './tls-settings.ts';
import { allowedTransports, PLAIN_TEXT, type Transport } from './transports.ts';

/** `pg_hba.conf` has no line for such a connection, though it may for one in plain text. */
const NOT_ADMITTED = '28000';
const UNREACHABLE = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|ETIMEDOUT)$/;

export function clientConfig(url: string, { ssl, sslnegotiation }: Transport): pg.ClientConfig {
  return { connectionString: withoutTlsParameters(url), ssl, sslnegotiation };
}

/** Only a failure of the transport justifies a less safe one. A wrong password, say, does not. */
function isTransportFailure(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return error.code === NOT_ADMITTED;
  return !UNREACHABLE.test(errorCode(error) ?? '') && errorMessage(error) !== 'timeout expired';
}

async function tryConnecting(config: pg.ClientConfig): Promise<void> {
  const client = new pg.Client(config).on('error', () => undefined);
  try {
    await client.connect();
  } finally {
    await client.end();
  }
}

/**
 * The first allowed transport that the server accepts. The driver cannot fall back from one to the
 * next as psql does, so the choice is made here, once for all of a pool's connections.
 */
export async function chooseTransport(url: string, timeoutMs: number): Promise<Transport> {
  const isUnixSocket = new pg.Client(clientConfig(url, PLAIN_TEXT)).host.startsWith('/');
  const transports = isUnixSocket ? [PLAIN_TEXT] : allowedTransports(readTlsSettings(url));
  let failure: unknown;
  for (const transport of transports) {
    if (transports.length === 1) return transport;
    try {
      await tryConnecting({ ...clientConfig(url, transport), connectionTimeoutMillis: timeoutMs });
      if (transport.warning !== undefined) console.error(transport.warning);
      return transport;
    } catch (error) {
      if (!isTransportFailure(error)) throw error;
      // The server's reason for refusing TLS says more than its refusal of plain text.
      if (!(failure instanceof pg.DatabaseError)) failure = error;
    }
  }
  throw failure;
}
