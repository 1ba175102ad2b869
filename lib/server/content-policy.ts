import { randomUUID } from 'node:crypto';

/** Next reads the nonce from the request's copy of this header, and puts it on its own scripts. */
export function contentSecurityPolicy(dev: boolean): string {
  return [
    `default-src 'self'`,
    // Hot reload evaluates code.
    `script-src 'self' 'nonce-${randomUUID()}'${dev ? ` 'unsafe-eval'` : ''}`,
    // Rows and panes are placed by style attributes.
    `style-src 'self' 'unsafe-inline'`,
    `img-src 'self' data: blob:`,
    `object-src 'none'`,
    `base-uri 'none'`,
    `form-action 'self'`,
    `frame-ancestors 'none'`,
  ].join('; ');
}
