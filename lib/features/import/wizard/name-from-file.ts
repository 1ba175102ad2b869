import { LIMITS } from '#lib/basics/limits.ts';
import { nameFromSlug } from '#lib/basics/slug.ts';

/** `lists/roman_coins.csv` gives `Roman coins`. */
export function nameFromFile(fileName: string): string {
  const stem = fileName
    .replace(/^.*\/|\.\w+$/g, '')
    .slice(0, LIMITS.labelLength)
    .toWellFormed();
  return nameFromSlug(stem) || 'Collection';
}
