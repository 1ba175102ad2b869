import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { isLoopback } from '#lib/basics/loopback.ts';

const READ_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

function listed(header: string | string[] | undefined): string[] {
  return [header ?? []].flat().flatMap((value) => value.split(',').map((part) => part.trim()));
}

/** Every client and host that a proxy on this machine says it acted for. */
function forwardedAddresses(headers: IncomingHttpHeaders): string[] {
  const standard = (headers.forwarded ?? '').matchAll(/\b(?:for|host)="?([^;,"]*)/gi);
  return [
    ...listed(headers['x-forwarded-for']),
    ...listed(headers['x-forwarded-host']),
    ...listed(headers['x-real-ip']),
    ...Array.from(standard, ([, address = '']) => address.trim()),
  ];
}

/** Detects cross-site request forgery: another site's page posting here from the user's browser. */
export function isCrossSiteWrite(
  method: string,
  headers: IncomingHttpHeaders,
  publicUrl?: URL,
): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (READ_METHODS.has(method)) return false;
  // A script sends neither header. A browser sends at least one.
  if (origin === undefined) return site === 'cross-site' || site === 'same-site';
  return origin !== publicUrl?.origin && URL.parse(origin)?.host !== host?.toLowerCase();
}

/**
 * Why the request is not from this machine, or undefined if it is. Listening on loopback is not
 * enough: DNS rebinding can point a site's name at 127.0.0.1, and a proxy can forward anyone.
 */
export function whyNotLocal(headers: IncomingHttpHeaders, peer = ''): string | undefined {
  if (!isLoopback(headers.host ?? '')) {
    return 'The Host header is not local. Open Vitrine at localhost or 127.0.0.1.';
  }
  if (![peer, ...forwardedAddresses(headers)].every(isLoopback)) {
    return 'The request was sent or forwarded from another machine. Vitrine answers only this one.';
  }
  return undefined;
}

/** Only the last forwarded address comes from the proxy. A client can forge the others. */
export function clientAddress(headers: IncomingHttpHeaders, peer = '', isProxied = false): string {
  const forwarded = listed(headers['x-forwarded-for']).at(-1) ?? '';
  return isProxied && isIP(forwarded) !== 0 ? forwarded : peer;
}
