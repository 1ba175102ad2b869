import { type CsvCell, csvLine } from '#lib/basics/text/csv-line.ts';
import { between, logNormal, type Random, seededRandom, zipf } from './random.ts';
import { capitalised, properNames, vocabulary } from './vocabulary.ts';

const WORDS = 50_000;
const COUNTRIES = 200;
const TOPICS = 500;
const CURRENCIES = ['EUR', 'USD', 'GBP', 'CHF'];
const GRADES = ['Fine', 'Very fine', 'Good', 'Mint', 'Poor'];
const ROWS_IN_A_CHUNK = 1000;

type Columns = Record<string, (row: number) => CsvCell>;

function columns(random: Random): Columns {
  const word = zipf(random, vocabulary(random, WORDS));
  const country = zipf(random, properNames(random, COUNTRIES, 3));
  const topic = zipf(random, properNames(random, TOPICS, 2));
  const currency = zipf(random, CURRENCIES);
  const grade = zipf(random, GRADES);

  function phrase(fewest: number, most: number): string {
    return capitalised(Array.from({ length: between(random, fewest, most) }, word).join(' '));
  }

  function description(): string {
    const length = Math.min(logNormal(random, 360, 0.7), 20_000);
    let text = `${phrase(6, 18)}.`;
    while (text.length < length) text += ` ${phrase(6, 18)}.`;
    return text;
  }

  function topics(): string {
    const count = between(random, 1, 5);
    const chosen = new Set<string>();
    while (chosen.size < count) chosen.add(topic());
    return [...chosen].join('|');
  }

  function blankIn(share: number, cell: (row: number) => CsvCell): (row: number) => CsvCell {
    return (row) => (random() < share ? null : cell(row));
  }

  let isPriced = false;
  return {
    name: () => phrase(2, 6),
    summary: blankIn(0.1, () => phrase(5, 14)),
    description: blankIn(0.05, description),
    reference: blankIn(0.1, (row) => `${'ABCDEFGH'.charAt(between(random, 0, 7))}-${row}`),
    // Later years have more items.
    year: blankIn(0.05, () => 1840 + Math.floor(185 * Math.sqrt(random()))),
    country: blankIn(0.03, country),
    topics: blankIn(0.04, topics),
    price: () => {
      isPriced = random() >= 0.15;
      return isPriced ? { decimal: logNormal(random, 12, 1.5).toFixed(2) } : null;
    },
    currency: () => (isPriced ? currency() : null),
    quantity: blankIn(0.1, () => (random() < 0.8 ? 1 : between(random, 2, 20))),
    // The import makes custom fields of these: a choice and a number.
    grade: blankIn(0.2, grade),
    weight: blankIn(0.2, () => ({ decimal: logNormal(random, 8, 0.8).toFixed(2) })),
  };
}

/** A catalogue as CSV. With the same seed, a smaller one is the start of a larger one. */
export function* generateCatalogue(size: number, seed = 1): Generator<string> {
  const layout = columns(seededRandom(seed));
  const cells = Object.values(layout);
  let chunk = csvLine(Object.keys(layout));
  for (let row = 1; row <= size; row += 1) {
    chunk += csvLine(cells.map((cell) => cell(row)));
    if (row % ROWS_IN_A_CHUNK === 0) {
      yield chunk;
      chunk = '';
    }
  }
  yield chunk;
}
