import { searchWords } from '#lib/basics/text/words.ts';

/** Where two languages give one name to different countries, the earlier language wins. */
const LANGUAGES = 'en de fr es pt it nl pl ru sv da nb fi cs hu el tr uk ga ja zh ko ar'.split(' ');

/** Regions that Intl knows, but that are not countries in ISO 3166-1. */
const NOT_COUNTRIES = new Set('AC CP CQ DG EA EU EZ IC QO TA UN XA XB ZZ'.split(' '));

/** Everyday, official and romanised names that differ from Intl's. */
const OTHER_NAMES: Record<string, string[]> = {
  CD: ['Democratic Republic of the Congo', 'DR Congo'],
  CG: ['Republic of the Congo'],
  CH: ['Helvetia'],
  CI: ['Ivory Coast'],
  CN: ['People’s Republic of China', 'Zhongguo'],
  CV: ['Cabo Verde'],
  CZ: ['Czech Republic'],
  DE: ['Federal Republic of Germany', 'Bundesrepublik Deutschland'],
  GB: ['Great Britain', 'Großbritannien', 'Grande-Bretagne'],
  IE: ['Republic of Ireland'],
  GR: ['Hellas', 'Ellas'],
  JP: ['Nippon', 'Nihon'],
  KR: ['Republic of Korea'],
  MM: ['Burma'],
  NL: ['Holland', 'The Netherlands'],
  RU: ['Russian Federation', 'Rossiya'],
  TR: ['Turkey'],
  US: ['USA', 'United States of America'],
  VA: ['Vatican', 'Holy See'],
};

function nameKey(name: string): string {
  return searchWords(name.replaceAll('&', ' and ').replace(/\bsaint\b/gi, 'st')).join('');
}

function presentDayCodes(): string[] {
  const english = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
  return letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => english.of(code) !== undefined && !NOT_COUNTRIES.has(code))
    .filter((code) => new Intl.Locale(`und-${code}`).region === code); // Not SU, which becomes RU.
}

function* knownNames(): Generator<[name: string | undefined, code: string]> {
  const codes = presentDayCodes();
  for (const [code, names] of Object.entries(OTHER_NAMES)) {
    for (const name of names) yield [name, code];
  }
  for (const language of LANGUAGES) {
    for (const style of ['long', 'short'] as const) {
      const names = new Intl.DisplayNames(language, { type: 'region', style });
      for (const code of codes) yield [names.of(code), code];
    }
  }
  for (const code of codes) {
    const ownLanguage = new Intl.Locale(`und-${code}`).maximize().language;
    yield [new Intl.DisplayNames([ownLanguage, 'en'], { type: 'region' }).of(code), code];
  }
}

let codesByName: Map<string, string> | undefined;

/** `Deutschland` gives `DE`. A state that no longer exists, such as Prussia, has no code. */
export function countryCode(name: string): string | null {
  codesByName ??= new Map(
    Array.from(knownNames(), ([known = '', code]) => [nameKey(known), code] as const).reverse(),
  );
  return codesByName.get(nameKey(name)) ?? null;
}
