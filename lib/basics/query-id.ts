import { z } from 'zod';

/** Identifies a running read, so that any server can cancel it. */
export type QueryId = string & z.$brand<'QueryId'>;

export const queryIdSchema = z
  .string()
  .regex(/^[0-9a-f]{32}$/, 'must be 32 hexadecimal digits')
  .transform((text) => text as QueryId);

/** A browser offers `randomUUID` only over HTTPS or on this machine. */
export function newQueryId(): QueryId {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('') as QueryId;
}
