import { hash, randomBytes } from 'node:crypto';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** A fast hash is enough, since a secret is too long to guess, unlike a password. */
export function secretHash(secret: string): string {
  return hash('sha256', secret);
}
