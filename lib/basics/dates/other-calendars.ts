/** The Islamic year is shorter than ours and falls across two, so one alone is not converted. */
const fromHijri = (year: number): number => Math.round(621.6 + year * 0.97022);

/** What to add to a Persian, a Buddhist and a Hebrew year. */
const OFFSETS = { persian: 621, buddhist: -543, hebrew: -3760 };

const ERA_YEAR = String.raw`\d{1,2}`;

/** The digits matter, since `be` is a word too, and `Meiji 1890` is a Western year. */
const MARKS: [mark: string, digits: string, offset: number][] = [
  [String.raw`s\.?h`, String.raw`1[34]\d\d`, OFFSETS.persian],
  [String.raw`b\.?e|พ\.?ศ`, String.raw`2[3-6]\d\d`, OFFSETS.buddhist],
  [String.raw`v\.?s`, String.raw`(?:19|20)\d\d`, -57],
  ['meiji|明治', ERA_YEAR, 1867],
  ['taisho|大正', ERA_YEAR, 1911],
  ['showa|昭和', ERA_YEAR, 1925],
  ['heisei|平成', ERA_YEAR, 1988],
  ['reiwa|令和', ERA_YEAR, 2018],
  ['minguo|民國|民国', String.raw`\d{1,3}`, 1911],
];

const MARKED = MARKS.map(([name, digits, offset]) => {
  const mark = String.raw`(?<!\p{Script=Latin})(?:${name})\.?(?!\p{Script=Latin})`;
  const before = String.raw`${mark} ?(?:year )?(${digits})(?![\d\p{Script=Latin}]|\.? ?(?:jh|jahrh|cent))`;
  return { pattern: new RegExp(`${before}|^(${digits}) ?${mark}`, 'u'), offset };
});

/** Radiocarbon years count back from here. */
const PRESENT = 1950;

/** A year of the 1900s before these letters is more likely that of an oil company's sign. */
const BEFORE_PRESENT =
  /(?<!\d)(?!19\d\d bp)(\d{1,3}(?:[,. ]\d{3})+|\d+)(?: ?[-–] ?(\d{1,3}(?:[,. ]\d{3})+|\d+))? ?(?:cal\.? |years? )*b\.?p\b\.?/;

const PAIR = /(?<!\d)(\d{4}) ?([/=([]) ?(?:ad |c\.? ?)?(\d{4})(?!\d)/;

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
  const converted = [fromHijri(own), ...Object.values(OFFSETS).map((offset) => own + offset)];
  return converted.some((year) => Math.abs(year - western) <= 1);
}

/** In `1390 (1970)` and `1975/5735`, only the Western year is kept. */
function dropOwnYear(text: string): string {
  return text.replace(PAIR, (whole, first: string, joint: string, second: string) => {
    const opening = '(['.includes(joint) ? joint : '';
    if (isSameYear(Number(second), Number(first))) return `${first} ${opening}`;
    const isOwn =
      isSameYear(Number(first), Number(second)) || (opening !== '' && isFarFuture(Number(first)));
    return isOwn && !isFarFuture(Number(second)) ? opening + second : whole;
  });
}

/** Rewrites the years of other calendars in a folded date whose eras are marked. A Western year beside one comes first. */
export function withWesternYears(text: string): string {
  if (/\bbc\b/.test(text)) return text;
  const calendar = MARKED.find(({ pattern }) => pattern.test(text));
  if (calendar) {
    const [whole = '', before, after] = calendar.pattern.exec(text) ?? [];
    const converted = Number(before ?? after) + calendar.offset;
    const beside = text.replace(whole, ' ').match(/\d{4}/g)?.map(Number);
    return String(beside?.find((year) => Math.abs(year - converted) <= 1) ?? converted);
  }
  return dropOwnYear(text).replace(BEFORE_PRESENT, (_whole, from: string, to?: string) =>
    to === undefined ? fromPresent(from) : `${fromPresent(from)} – ${fromPresent(to)}`,
  );
}
