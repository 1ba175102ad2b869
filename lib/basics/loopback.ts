import { BlockList, isIP } from 'node:net';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

/** Takes `localhost`, `127.0.0.1:3000`, `::1` or `[::1]:3000`. */
export function isLoopback(address: string): boolean {
  const withPort = /^(?:\[(?<ipv6>.+)\]|(?<name>[^:]+))(?::\d+)?$/.exec(address)?.groups;
  const host = (withPort?.ipv6 ?? withPort?.name ?? address).toLowerCase();
  const family = isIP(host);
  if (family === 0) return /^([a-z0-9-]+\.)*localhost\.?$/.test(host);
  return LOOPBACK.check(host, family === 6 ? 'ipv6' : 'ipv4');
}
