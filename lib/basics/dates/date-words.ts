/** The words of dates in the languages that an import reads: lower case, without accents. */

export function anyWord(...patterns: string[]): RegExp {
  return new RegExp(`(?<!\\p{L})(?:${patterns.join('|')})(?!\\p{L})\\.?`, 'gu');
}

/** Letters that may each be followed by a dot and a space: `bc`, `b.c.`, `b. c.`. */
function initials(...abbreviations: string[]): string[] {
  return abbreviations.map((letters) => letters.split(' ').join('\\.?[ -]?'));
}

export const BEFORE_CHRIST = anyWord(
  ...initials('b c e', 'b c', 'v chr', 'v u z', 'v c', 'av j c', 'avant j c', 'a c', 'p n e'),
  ...initials('a de c', 'до н э'),
  'vor christus',
  'voor christus',
);

export const ANNO_DOMINI = anyWord(
  ...initials('a d', 'c e', 'n chr', 'u z', 'apr j c', 'ap j c', 'd c', 'd de c', 'n e', 'н э'),
);

export const CENTURY = anyWord(
  'century|centuries|cent',
  'jahrhunderts?|jhdt|jhd|jh',
  'siecles?|siglos?|seculos?|secol[oi]|sec',
  'eeuw|wieku?|век[аеи]?|вв',
);

/** Words that make a date approximate without changing its year. */
export const QUALIFIER = anyWord(
  'circa|cca|ca|c|approx|about|around|before|after|from|since|the|year',
  'um|etwa|vor|nach|ab|von|vers|env|avant|apres|hacia|cerca de|cerca|verso|rond|omstreeks',
  'ok|okolo|около|ок|года?|гг?',
);

export const RANGE = anyWord('to|until|till|bis|au?|al|hasta|ate|tot|do|по|до');

export const BETWEEN = anyWord('between|zwischen|entre|tra|fra|tussen|miedzy|между');

export const AND = anyWord('and|und|et|y|e|en|i|и');

export const OR = anyWord('or|oder|ou|o|oppure|of|lub|albo|или');

/** A stretch of history that has a name. A catalogue gives its years, and then the item's own. */
export const PERIOD = anyWord(
  'dynasty|period|era|reign|kingdom|empire|age',
  'dynastie|\\p{L}*zeit|epoche|periode|epoque|regne|dinastia|periodo|epoca|reinado|regno',
  'tijdperk|dynastia|okres|династия|период|эпоха',
);

export const DECADE_BEFORE = anyWord('annees|anos|anni|jaren|lata|decada de');

export const ORDINALS = (
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth ' +
  'fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twenty-first'
).split(' ');

/** Ways to say that there is no date. */
export const UNDATED = anyWord(
  ...initials('n d', 's d', 's a', 's f', 'o j', 'o d', 'z j', 'b d', 'б г', 'б д'),
  'undated|no date|unknown|not known',
  'undatiert|unbekannt|ohne (?:jahr|datum)',
  'sans date|inconnue?|sin fecha|desconocid[oa]|sem data|desconhecid[oa]',
  'senza data|sconosciut[oa]|onbekend|ongedateerd|brak daty|nieznan[ya]|без даты|неизвест\\p{L}+',
);

/** Normalises text to the form of the word lists above. */
export function foldDate(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ł', 'l')
    .replace(/[‐‑−]/g, '-')
    .replace(/[‒—―~]/g, '–')
    .replace(/\s+/g, ' ')
    .trim();
}
