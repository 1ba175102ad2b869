import { hash, randomBytes } from 'node:crypto';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** Unlike a password, a secret is too long to guess, so a fast hash is enough. */
export function secretHash(secret: string): string {
  return hash('sha256', secret);
}
