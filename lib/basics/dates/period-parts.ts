import { anyWord, ORDINALS } from './date-words.ts';

/** Where a part of a century or decade starts and ends, as fractions of it. */
interface Part {
  from: number;
  to: number;
}

/** The parts in which a date starts and ends. */
export interface Parts {
  first: Part;
  last: Part;
}

const WHOLE: Part = { from: 0, to: 1 };

const nthOf = (place: number, parts: number): Part => ({
  from: (place - 1) / parts,
  to: place / parts,
});

const THIRDS = [
  'early|beginning|anfang|beginn?|fruhe[smnr]?|debut|principios?|comienzos?|inici?os?|inizio?|vroege?|poczatek|начал[оеа]',
  'mid|middle|mitte|milieu|mediados|meados|meta|midden|polowa|середин[аеы]',
  'late|end|ende|spate[smnr]?|fin|finales|fines|final|finais|fine|tardo|einde?|laat|koniec|конец|конц[еа]',
];

const PLACES = [
  'i|first|erste[snr]?|premiere?|primer[ao]?|primeir[ao]|prim[ao]|eerste|pierwsza|перв\\p{L}+',
  'ii|second[aeo]?|zweite[snr]?|deuxieme|segund[ao]|tweede|druga|втор\\p{L}+',
  'iii|third|dritte[snr]?|troisieme|tercer[ao]?|terceir[ao]|terz[ao]|derde|trzecia|треть\\p{L}+',
  'iv|fourth|vierte[snr]?|quatrieme|vierde|czwarta',
  'last|latter|letzte[snr]?|derniere?|ultim[ao]|laatste|ostatnia|последн\\p{L}+',
];

const FRACTIONS = [
  'half|halfte|h|moitie|mitad|metade|meta|helft|polowa|pol|половин[аеы]|пол',
  'third|drittel|tiers|tercio|terco|треть',
  'quarter|viertel|quart|cuarto|quarto|quartel|kwart|cwierc|cw|четверт[ьи]|четв',
];

const PLACE = String.raw`(?<!\d)(?<digit>[1-4])(?:\.?[ao]|\.|st|nd|rd|th|e?re|e|eme|de|-?я)?|(?<word>${PLACES.join('|')})(?= )`;
const PART = new RegExp(
  anyWord(
    String.raw`(?:${PLACE}) ?(?<fraction>${FRACTIONS.join('|')})`,
    `(?<third>${THIRDS.join('|')})`,
  ).source + String.raw`(?:[-–](?=\d|${ORDINALS.join('|')}))?`,
  'gu',
);

const NUMERAL = new RegExp(String.raw`\d|\b(?:[ivx]+e?|${ORDINALS.join('|')})\b`);
const JOINT = /[-–/]|\s(?:or|to|oder|bis|ou|o|al?|au|tot|или)\s/;

const LINKING = `of|the|to|or|and|des|der|bis|du|de|del|do|dos|da|degli|dell|van|lat|s|ca?|siglo|seculo|secolo|annees|anos|anni|jaren`;
const LEADS_TO_PERIOD = new RegExp(
  String.raw`^(?:[ .'’/–-]|(?:${LINKING}|${THIRDS.join('|')})(?!\p{L})){0,12}(?:c?\d|(?:[ivx]+(?:e|eme)?|\p{L}+cento|${ORDINALS.join('|')})(?!\p{L}))`,
  'u',
);

/** Not in `Middle East, 19th century`, nor in `18th century, fine`. */
function isOfPeriod({ 0: written, index, input }: RegExpExecArray): boolean {
  const after = input.slice(index + written.length);
  if (after.trim() !== '') return LEADS_TO_PERIOD.test(after);
  return input.slice(0, index).endsWith(', ') && written !== 'fine';
}

/** The number, from 1, of the list that has the word. */
function placeIn(lists: string[], word: string): number {
  return lists.findIndex((list) => new RegExp(`^(?:${list})$`, 'u').test(word)) + 1;
}

function toPart({ digit, word = '', fraction, third = '' }: Partial<Record<string, string>>): Part {
  if (fraction === undefined) return nthOf(placeIn(THIRDS, third), 3);
  const parts = placeIn(FRACTIONS, fraction) + 1;
  return nthOf(Math.min(digit === undefined ? placeIn(PLACES, word) : Number(digit), parts), parts);
}

export function withoutParts(text: string): string {
  return text.replace(PART, ' ');
}

/** Finds `late`, `Anfang` or `2nd half` in a folded date. `isRange` if it names two periods. */
export function readParts(text: string, isRange: boolean): Parts {
  const matches = Array.from(text.matchAll(PART)).filter(isOfPeriod);
  const [first = WHOLE, last] = matches.map(({ groups = {} }) => toPart(groups));
  if (last !== undefined || !isRange) return { first, last: last ?? first };

  const before = text.slice(0, matches[0]?.index);
  const isOfEnd = NUMERAL.test(before) && JOINT.test(before);
  return isOfEnd ? { first: WHOLE, last: first } : { first, last: WHOLE };
}

/** Takes the first and last year of whole periods of this length. */
export function narrowed(
  start: number,
  end: number,
  length: number,
  { first, last }: Parts,
): [start: number, end: number] {
  return [start + Math.round(first.from * length), end - Math.round((1 - last.to) * length)];
}
