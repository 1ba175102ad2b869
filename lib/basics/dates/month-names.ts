const LANGUAGES = ['en', 'de', 'de-AT', 'fr', 'es', 'pt', 'it', 'nl', 'pl', 'ru'];

/** Spreadsheets use a few abbreviations that `Intl` does not. */
const months = new Map([
  ['sept', 9],
  ['mrz', 3],
]);

// With a day beside it, a Polish or Russian month takes another ending.
const FORMS: Intl.DateTimeFormatOptions[] = [
  { month: 'long' },
  { month: 'short' },
  { month: 'long', day: 'numeric' },
  { month: 'short', day: 'numeric' },
];

let isLoaded = false;

/** The month, from 1, that a word such as `Jan`, `février` or `марта` names. */
export function monthNumber(word: string): number | undefined {
  if (!isLoaded) loadMonths();
  return months.get(foldMonth(word));
}

function loadMonths(): void {
  for (const language of LANGUAGES) {
    for (const form of FORMS) {
      const format = new Intl.DateTimeFormat(language, { ...form, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month += 1) {
        const parts = format.formatToParts(Date.UTC(2001, month - 1, 15));
        const name = parts.find(({ type }) => type === 'month')?.value;
        if (name !== undefined) months.set(foldMonth(name), month);
      }
    }
  }
  isLoaded = true;
}

function foldMonth(word: string): string {
  return word
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '')
    .toLowerCase();
}
