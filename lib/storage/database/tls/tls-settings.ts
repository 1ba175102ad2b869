import { quoted } from '#lib/basics/errors/problem.ts';

/** libpq's modes, and the driver's own `no-verify`. */
const MODES = [
  'disable',
  'allow',
  'prefer',
  'require',
  'verify-ca',
  'verify-full',
  'no-verify',
] as const;

export type TlsMode = (typeof MODES)[number];

/** The driver's own `ssl=`. */
const MODE_OF_SSL: Partial<Record<string, TlsMode>> = {
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
};

const TLS_PARAMETER = /^(ssl(mode|rootcert|cert|key|password|negotiation)?|uselibpqcompat)(=|$)/;

export interface TlsSettings {
  mode: TlsMode;
  /** Whether the driver by itself would verify the certificate, which users may be relying on. */
  wasVerified: boolean;
  /** A file, or `system`. */
  rootCertificate?: string;
  clientCertificate?: string;
  clientKey?: string;
  keyPassword?: string;
  isDirect: boolean;
}

type Lookup = (name: string) => string | undefined;

/**
 * Splits the text, since the driver accepts addresses that `URL` does not, such as one with no
 * host.
 */
function splitQuery(url: string): [address: string, query: string] {
  const [, address = '', query = ''] = /^([^?]*)\??([^#]*)/.exec(url) ?? [];
  return [address, query];
}

/** Removes the TLS parameters, which the driver would otherwise let override the given options. */
export function withoutTlsParameters(url: string): string {
  const [address, query] = splitQuery(url);
  const kept = query.split('&').filter((parameter) => !TLS_PARAMETER.test(parameter));
  return `${address}?${kept.join('&')}`;
}

/** An unknown mode only warns, because the driver accepted it and such settings may be in use. */
function readMode(text: string | undefined, ifUnknown: TlsMode): TlsMode | undefined {
  const mode = MODES.find((each) => each === text);
  if (text === undefined || mode !== undefined) return mode;
  console.error(`The sslmode ${quoted(text)} is none of ${MODES.join(', ')}: using ${ifUnknown}.`);
  return ifUnknown;
}

function statedMode(inUrl: Lookup, inEnvironment: Lookup): TlsMode | undefined {
  const mode = readMode(inUrl('sslmode'), 'verify-full');
  if (mode !== undefined) return mode;

  const general = inEnvironment('sslmode');
  // A URL that names a certificate never falls back to plain text.
  if (inUrl('sslrootcert') ?? inUrl('sslcert') ?? inUrl('sslkey')) {
    return general === 'require' || general === 'verify-ca' ? general : 'verify-full';
  }
  const ssl = inUrl('ssl');
  if (ssl !== undefined) return MODE_OF_SSL[ssl] ?? readMode(ssl, 'verify-full');
  return inUrl('sslnegotiation') === 'direct' ? 'verify-full' : readMode(general, 'prefer');
}

/** Each parameter of the address falls back on its variable, as `sslmode` does on PGSSLMODE. */
export function readTlsSettings(
  url: string,
  env: Record<string, string | undefined> = process.env,
): TlsSettings {
  const parameters = new URLSearchParams(splitQuery(url)[1]);
  const unlessEmpty = (value?: string): string | undefined => (value === '' ? undefined : value);
  const inUrl: Lookup = (name) => unlessEmpty(parameters.getAll(name).at(-1));
  const inEnvironment: Lookup = (name) => unlessEmpty(env[`PG${name.toUpperCase()}`]);
  const setting: Lookup = (name) => inUrl(name) ?? inEnvironment(name);

  const mode = statedMode(inUrl, inEnvironment);
  return {
    mode: mode ?? 'prefer',
    wasVerified: mode !== undefined && mode !== 'no-verify' && inUrl('uselibpqcompat') !== 'true',
    rootCertificate: setting('sslrootcert'),
    clientCertificate: setting('sslcert'),
    clientKey: setting('sslkey'),
    keyPassword: inUrl('sslpassword'),
    isDirect: setting('sslnegotiation') === 'direct',
  };
}
