import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { searchWords } from '#lib/basics/text/words.ts';

export const SLUG_PATTERN = /^[a-z0-9][a-z0-9_-]{0,99}$/;

export const SLUG_RULE = 'up to 100 lower-case letters, digits and hyphens, such as "roman-coins"';

/** A server action may be sent any value, and the ORM would read an object as a query. */
export function isSlug(value: unknown): boolean {
  return typeof value === 'string' && SLUG_PATTERN.test(value);
}

export function noSuchCollection(slug: unknown): Problem {
  if (typeof slug !== 'string') return new Problem('invalid', 'A collection’s slug must be text.');
  return new Problem('not-found', `There is no collection ${quoted(slug)}.`);
}

/** `roman-coins` gives `Roman coins`. */
export function nameFromSlug(slug: string): string {
  const words = slug.replace(/[-_]+/g, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** `Münzen & Medaillen` gives `munzen-medaillen`. A name in another script gives `collection`. */
export function slugFromName(name: string): string {
  const words = searchWords(name).filter((word) => /^[a-z0-9]+$/.test(word));
  return words.join('-').slice(0, 80) || 'collection';
}
