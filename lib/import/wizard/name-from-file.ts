import { nameFromSlug } from '#lib/collections/slug.ts';
import { LIMITS } from '#lib/config/limits.ts';

/** `lists/roman_coins.csv` gives `Roman coins`. */
export function nameFromFile(fileName: string): string {
  const stem = fileName
    .replace(/^.*\/|\.\w+$/g, '')
    .slice(0, LIMITS.labelLength)
    .toWellFormed();
  return nameFromSlug(stem) || 'Collection';
}
