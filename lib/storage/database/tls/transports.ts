import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { type ConnectionOptions, createSecureContext, getCACertificates } from 'node:tls';
import { errorCode, errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { TlsSettings } from './tls-settings.ts';

/** One way to connect. */
export interface Transport {
  ssl: ConnectionOptions | false;
  sslnegotiation: 'postgres' | 'direct';
  /** Shown to the user if this transport is chosen. */
  warning?: string;
}

export const PLAIN_TEXT: Transport = { ssl: false, sslnegotiation: 'postgres' };

const NOT_VERIFIED =
  'The connection to the database is encrypted, but its certificate could not be verified. ' +
  'Add sslrootcert=FILE to DATABASE_URL to verify it, or set sslmode=no-verify to accept that.';
const NOT_ENCRYPTED =
  'The connection to the database is not encrypted. ' +
  'Set sslmode=verify-full in DATABASE_URL to insist on TLS, or sslmode=disable to accept that.';

function readPem(parameter: string, file: string): string {
  try {
    const text = readFileSync(file, 'utf8');
    if (!text.includes('-----BEGIN ')) throw new Error('it is not in PEM format');
    return text;
  } catch (cause) {
    const reason = errorCode(cause) ?? errorMessage(cause);
    throw new Problem('invalid', `Cannot read the database’s ${parameter}, ${file} (${reason}).`, {
      cause,
    });
  }
}

/** Where psql looks when no `sslrootcert` is given. */
function defaultRootFile(): string | undefined {
  const file =
    process.platform === 'win32'
      ? path.join(process.env.APPDATA ?? '', 'postgresql', 'root.crt')
      : path.join(homedir(), '.postgresql', 'root.crt');
  return existsSync(file) ? file : undefined;
}

function encrypted(settings: TlsSettings, ca: string[], checks: ConnectionOptions): Transport {
  const { clientCertificate, clientKey, keyPassword: passphrase, isDirect } = settings;
  const cert = clientCertificate && readPem('sslcert', clientCertificate);
  const key = clientKey && readPem('sslkey', clientKey);
  try {
    const secureContext = createSecureContext({ ca, cert, key, passphrase });
    return { ssl: { secureContext, ...checks }, sslnegotiation: isDirect ? 'direct' : 'postgres' };
  } catch (cause) {
    throw new Problem(
      'invalid',
      `Cannot use the database’s sslcert with its sslkey and sslpassword (${errorMessage(cause)}).`,
      { cause },
    );
  }
}

/** Anyone can get a certificate from a public authority, so the host name is always verified. */
function verifiedBySystem(settings: TlsSettings): Transport {
  return encrypted(settings, [...getCACertificates('default'), ...getCACertificates('system')], {});
}

function verifiedByFile(settings: TlsSettings, file: string): Transport {
  const checks = settings.mode === 'verify-full' ? {} : { checkServerIdentity: () => undefined };
  return encrypted(settings, [readPem('sslrootcert', file)], checks);
}

/** The ways that the settings allow, the safest first. Never empty. */
export function allowedTransports(settings: TlsSettings): Transport[] {
  const { mode, rootCertificate, wasVerified, isDirect } = settings;
  const unverified = (): Transport => encrypted(settings, [], { rejectUnauthorized: false });
  if (mode === 'disable') return [PLAIN_TEXT];
  if (mode === 'no-verify') return [unverified()];
  if (rootCertificate === 'system') return [verifiedBySystem(settings)];

  const mustVerify = mode === 'verify-ca' || mode === 'verify-full';
  const rootFile = rootCertificate ?? defaultRootFile();
  const transports: Transport[] = [];
  if (rootCertificate === undefined && (mustVerify || wasVerified)) {
    transports.push(verifiedBySystem(settings));
  }
  if (rootFile !== undefined) transports.push(verifiedByFile(settings, rootFile));
  else if (!mustVerify) {
    transports.push({ ...unverified(), warning: wasVerified ? NOT_VERIFIED : undefined });
  }
  if ((mode === 'prefer' || mode === 'allow') && !isDirect) {
    transports.push({ ...PLAIN_TEXT, warning: wasVerified ? NOT_ENCRYPTED : undefined });
  }
  return transports;
}
