import { errorCode, errorMessage } from './error-code.ts';

const UNKNOWN_AUTHORITY = /SELF_SIGNED_CERT|^UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|^CERT_SIGNATURE/;

/** Explains a database TLS failure and how to fix it. Undefined for any other failure. */
export function describeTlsFailure(error: unknown): string | undefined {
  const code = errorCode(error) ?? '';
  if (UNKNOWN_AUTHORITY.test(code)) {
    return (
      'has a certificate from an authority that is not trusted: ' +
      'name that authority’s certificate in DATABASE_URL, with sslrootcert=FILE'
    );
  }
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    return (
      'has a certificate for another host name: ' +
      'use that name in DATABASE_URL, or sslmode=verify-ca with sslrootcert=FILE'
    );
  }
  if (code === 'CERT_HAS_EXPIRED' || code === 'CERT_NOT_YET_VALID') {
    return 'has a certificate that is not valid today: renew it, or set this machine’s clock';
  }
  if (errorMessage(error).includes('does not support SSL')) {
    return 'does not offer TLS: turn it on there, or set sslmode=disable in DATABASE_URL';
  }
  return undefined;
}
