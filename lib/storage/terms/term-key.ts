import { hash } from 'node:crypto';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';

/** What identifies a country or topic within its collection. */
export function termKey(name: string): string {
  return hash('sha256', foldTerm(name), 'base64url');
}
