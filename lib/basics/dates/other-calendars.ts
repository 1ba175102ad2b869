/** A calendar that a coin, a stamp or a find may be dated in. */
interface Calendar {
  /** The Western year in which most of this year lies. */
  toWestern: (year: number) => number;
  /** What names the calendar before or after a year, in folded text. */
  marks?: string;
}

const offsetBy = (years: number, marks?: string): Calendar => ({
  toWestern: (year) => year + years,
  marks,
});

/** Its years are shorter than ours and fall across two of them, so one alone is not converted. */
const HIJRI: Calendar = { toWestern: (year) => Math.round(621.6 + year * 0.97022) };

/** These count on from one beginning, so the distance from a Western year gives them away. */
const CONTINUOUS = [
  HIJRI,
  offsetBy(621, String.raw`s\.?h`),
  offsetBy(-543, String.raw`b\.?e|พ\.?ศ`),
  offsetBy(-3760),
];

const MARKED = [
  ...CONTINUOUS,
  offsetBy(-57, String.raw`v\.?s`),
  offsetBy(1867, 'meiji|明治'),
  offsetBy(1911, 'taisho|大正|minguo|民國|民国'),
  offsetBy(1925, 'showa|昭和'),
  offsetBy(1988, 'heisei|平成'),
  offsetBy(2018, 'reiwa|令和'),
].flatMap(({ marks, toWestern }) => {
  if (marks === undefined) return [];
  const mark = String.raw`(?<!\p{Script=Latin})(?:${marks})\.?(?!\p{Script=Latin})`;
  const pattern = String.raw`${mark} ?(?:year )?(\d{1,4})(?!\d)|(?<![\d-])(\d{4}) ?${mark}(?! ?\d)`;
  return { pattern: new RegExp(pattern, 'u'), toWestern };
});

/** Radiocarbon years count back from here. */
const PRESENT = 1950;

const BEFORE_PRESENT =
  /(\d{1,3}(?:[,. ]\d{3})+|\d+)(?: ?[-–] ?(\d{1,3}(?:[,. ]\d{3})+|\d+))? ?(?:cal\.? |years? )*b\.?p\b\.?/;

const PAIR = /(?<!\d)(\d{4}) ?([-–/=,([]) ?(?:ad |c\.? ?)?(\d{4})(?!\d)/;

function fromPresent(written: string): string {
  const year = PRESENT - Number(written.replace(/\D/g, ''));
  return year > 0 ? `${year} ad` : `${-year || 1} bc`;
}

/** No item is dated this late, while the Buddhist and Hebrew years are beyond it. */
export function isFarFuture(year: number): boolean {
  return year > 2100;
}

function isSameYear(own: number, western: number): boolean {
  if (western < 1700 || isFarFuture(western)) return false;
  return CONTINUOUS.some(({ toWestern }) => Math.abs(toWestern(own) - western) <= 1);
}

/** In `1390 (1970)` and `1975/5735`, only the Western year is kept. */
function dropOwnYear(text: string): string {
  return text.replace(PAIR, (whole, first: string, joint: string, second: string) => {
    const opening = '(['.includes(joint) ? joint : '';
    if (isSameYear(Number(second), Number(first))) return `${first} ${opening}`;
    const isOwn = isSameYear(Number(first), Number(second)) || isFarFuture(Number(first));
    return isOwn && !isFarFuture(Number(second)) ? opening + second : whole;
  });
}

/** Rewrites the years of other calendars in a folded date. A Western year beside one comes first. */
export function withWesternYears(text: string): string {
  if (/\bb\.? ?c/.test(text)) return text;
  const calendar = MARKED.find(({ pattern }) => pattern.test(text));
  if (calendar) {
    const [whole = '', before, after] = calendar.pattern.exec(text) ?? [];
    const rest = text.replace(whole, ' ');
    return /\d{4}/.test(rest) ? rest : String(calendar.toWestern(Number(before ?? after)));
  }
  return dropOwnYear(text).replace(BEFORE_PRESENT, (_whole, from: string, to?: string) =>
    to === undefined ? fromPresent(from) : `${fromPresent(from)} – ${fromPresent(to)}`,
  );
}
