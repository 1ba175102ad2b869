import { once } from 'node:events';
import type { Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { errorCode, errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';

function explain(error: unknown, host: string, port: number): string {
  const otherPort = 'choose another with --port or PORT';
  const code = errorCode(error);
  if (code === 'EADDRINUSE') return `Port ${port} is in use: stop what uses it, or ${otherPort}.`;
  if (code === 'EACCES') return `Port ${port} needs administrator rights: ${otherPort}.`;
  return `Cannot listen on ${host} (${code ?? errorMessage(error)}): check --host or VITRINE_HOST.`;
}

/** Opens the port, and returns the address to browse to. */
export async function listen(server: Server, host: string, port: number): Promise<URL> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new Problem('unavailable', explain(error, host, port), { cause: error });
  }
  const opened = (server.address() as AddressInfo).port;
  return new URL(`http://${isIPv6(host) ? `[${host}]` : host}:${opened}`);
}
