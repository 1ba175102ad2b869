import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';
import { newSecret } from './secrets.ts';

export const passwordSchema = z
  .string()
  .min(8, 'must have at least 8 characters')
  .max(1_000, 'is longer than the limit of 1,000 characters');

/** Argon2id with the library's costs. Normalised, as keyboards encode accents differently. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'));
}

/** Hashes for an unknown account too, so that response times do not reveal which accounts exist. */
export async function isPassword(stored: string | undefined, password: string): Promise<boolean> {
  if (stored !== undefined) return verify(stored, password.normalize('NFKC'));
  await hashPassword(newSecret());
  return false;
}
