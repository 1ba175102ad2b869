// A plain in-memory model of browsing, which the tests compare with the database.
import * as fc from 'fast-check';
import { NO_FILTER } from '#lib/reads/filters/item-filter.ts';

const COUNTRIES = ['France', 'Éire', 'Egypt', 'Estonia', 'Roman Empire'];
const TOPICS = ['birds', 'ships', 'boat, sailing', 'Kings'];
const TAGS = ['Gold', 'Mint', 'Oval, flat'];
const METALS = ['Gold, Aureus', 'gold', 'Göld\n90%', 'Silver'];
const YEARS = [-63, -1, 1, 1840, 1841, 1900, 1950];
const AMOUNTS = ['0', '0.0125', '9.5', '10', '250'];
const TEXTS = ['Box 1', 'box 2', 'Box 12', 'Éclair', 'eagle', 'Zebra', 'Penny Black'];

const maybe = (values) => fc.option(fc.constantFrom(...values), { freq: 3 });
const some = (values, maxLength = 2) =>
  fc.oneof(
    { weight: 2, arbitrary: fc.constant([]) },
    { weight: 1, arbitrary: fc.shuffledSubarray(values, { minLength: 1, maxLength }) },
  );
const rarely = (values) =>
  fc.oneof({ weight: 2, arbitrary: fc.constant([]) }, { weight: 1, arbitrary: some(values) });

export const CUSTOM_FIELDS = Object.entries({
  grade: 'choice',
  weight: 'number',
  bought: 'date',
  mint: 'boolean',
  paid: 'money',
  tags: 'list',
  metal: 'text',
}).map(([key, type]) => ({ key, label: key, type, choices: type === 'choice' ? ['VF', 'F'] : [] }));

export const anyItem = fc
  .record({
    name: fc.constantFrom(...TEXTS),
    summary: maybe(TEXTS),
    reference: maybe(['007', '10', 'A2']),
    country: maybe(COUNTRIES),
    topics: fc.shuffledSubarray(TOPICS),
    year: maybe(YEARS),
    lasts: maybe([2, 70]),
    price: fc.option(
      fc.record({ amount: fc.constantFrom(...AMOUNTS), currency: fc.constantFrom('EUR', 'GBP') }),
      { freq: 3 },
    ),
    quantity: fc.integer({ min: 1, max: 3 }),
    custom: fc.record(
      {
        grade: fc.constantFrom('VF', 'F'),
        weight: fc.constantFrom('-1', '5.90', '10'),
        bought: fc.constantFrom('1999-12-31', '2021-02-04'),
        mint: fc.boolean(),
        paid: fc.record(
          {
            amount: fc.constantFrom('9.50', '10.00', '0.0125'),
            currency: fc.constantFrom('EUR', 'USD'),
          },
          { noNullPrototype: true },
        ),
        metal: fc.constantFrom(...METALS),
        tags: fc.shuffledSubarray(TAGS, { minLength: 1 }),
      },
      { requiredKeys: [], noNullPrototype: true },
    ),
  })
  .map(({ lasts, ...item }) => ({ ...item, yearEnd: item.year && lasts && item.year + lasts }));

export const anyFilter = fc.record({
  q: fc.constantFrom('', '', '', 'box', 'e', 'black pen', 'sail', 'roman bird'),
  country: some([...COUNTRIES, 'FRANCE', 'Atlantis']),
  year: some([
    { from: 1840, to: 1840 },
    { from: 1842, to: 1901 },
    { from: null, to: -1 },
    { from: 1902, to: null },
  ]),
  yearMatch: fc.constantFrom('start', 'overlap'),
  startYear: rarely([
    { from: -63, to: 1840 },
    { from: 1841, to: null },
  ]),
  topic: some([...TOPICS, 'unknown']),
  withTopic: rarely(TOPICS),
  withValue: rarely(TAGS.map((tag) => `custom.tags:${tag}`)),
  has: rarely(['country', 'year', 'price', 'custom.weight']),
  topicMatch: fc.constantFrom('all', 'any'),
  price: some([
    { from: '0', to: '0' },
    { from: '0.01', to: '10' },
    { from: '10', to: null },
  ]),
  currency: some(['EUR', 'GBP'], 1),
  quantity: rarely([
    { from: 1, to: 1 },
    { from: 3, to: null },
  ]),
  missing: some([
    'country',
    'year',
    'topic',
    'price',
    'image',
    'summary',
    'reference',
    'custom.grade',
    'custom.metal',
    'custom.weight',
  ]),
  custom: some([
    ['custom.grade', ['VF']],
    ['custom.weight', ['..0', '6..']],
    ['custom.bought', ['2000-01-01..']],
    ['custom.mint', ['false']],
    ['custom.paid', ['..1', '10 EUR']],
    ['custom.tags', ['Gold', 'Oval, flat']],
    ['custom.metal', ['gold', 'Silver']],
  ]),
  contains: some([
    ...['GÖLD', 'ver', '%', 'g_ld'].map((text) => `custom.metal:${text}`),
    ...['min', ',', '"'].map((text) => `custom.tags:${text}`),
  ]),
});

/**
 * A filter with only some of its parts. It matches more items, and exercises the precomputed
 * counts.
 */
export const sparseFilter = fc
  .tuple(anyFilter, fc.subarray(Object.keys(NO_FILTER)))
  .map(([filter, kept]) => ({
    ...NO_FILTER,
    ...Object.fromEntries(kept.map((key) => [key, filter[key]])),
  }));

const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const same = (first, second) => first?.toLowerCase() === second.toLowerCase();
const within = (start, end, { from, to }) =>
  end >= Number(from ?? -Infinity) && start <= Number(to ?? Infinity);

function customFits(type, value, text) {
  if (type === 'list') return value.includes(text);
  if (type === 'money') {
    const [range, currency = value.currency] = text.split(' ');
    return currency === value.currency && customFits('number', value.amount, range);
  }
  const read = { number: Number, date: Date.parse }[type];
  if (read === undefined) return String(value) === text;
  const [from, to = from] = text.split('..').map((end) => (end === '' ? null : read(end)));
  return within(read(value), read(value), { from, to });
}

export function matches(item, filter): boolean {
  const field = (name, isBlank, tests, combine = 'some') => {
    const all = filter.missing.includes(name) ? [...tests, isBlank] : tests;
    return all.length === 0 || all[combine](Boolean);
  };
  const text = [
    item.name,
    item.summary,
    item.reference,
    item.country,
    ...item.topics,
    item.custom.metal,
  ].join(' ');
  const words = plain(text).split(/[\s,]+/);
  const lastYear = (filter.yearMatch === 'overlap' && item.yearEnd) || item.year;
  const amount = Number(item.price?.amount);
  const priceFits =
    item.price !== null &&
    (filter.price.length === 0 || filter.price.some((range) => within(amount, amount, range))) &&
    (filter.currency.length === 0 || filter.currency.includes(item.price.currency));

  return (
    filter.q.split(' ').every((start) => words.some((word) => word.startsWith(start))) &&
    field(
      'country',
      item.country === null,
      filter.country.map((name) => same(item.country, name)),
    ) &&
    field(
      'year',
      item.year === null,
      filter.year.map((range) => item.year !== null && within(item.year, lastYear, range)),
    ) &&
    field(
      'topic',
      item.topics.length === 0,
      filter.topic.map((name) => item.topics.some((topic) => same(topic, name))),
      filter.topicMatch === 'all' ? 'every' : 'some',
    ) &&
    field(
      'price',
      item.price === null,
      filter.price.length + filter.currency.length ? [priceFits] : [],
    ) &&
    (filter.startYear.length === 0 ||
      filter.startYear.some((range) => item.year && within(item.year, item.year, range))) &&
    (filter.quantity.length === 0 ||
      filter.quantity.some((range) => within(item.quantity, item.quantity, range))) &&
    filter.withTopic.every((name) => item.topics.some((topic) => same(topic, name))) &&
    filter.withValue.every((given) => item.custom.tags?.includes(given.split(':')[1])) &&
    filter.has.every((name) => sortValue(item, name) !== null) &&
    field('image', !item.smallImage, []) &&
    field('summary', item.summary === null, []) &&
    field('reference', item.reference === null, []) &&
    CUSTOM_FIELDS.every(({ key, type }) => {
      const value = item.custom[key];
      const texts = filter.custom.find(([path]) => path === `custom.${key}`)?.[1] ?? [];
      const tests = texts.map((text) => value !== undefined && customFits(type, value, text));
      const parts = filter.contains
        .map((given) => given.split(':'))
        .filter(([path]) => path === `custom.${key}`)
        .map(([, part]) => [value ?? []].flat().some((each) => plain(each).includes(plain(part))));
      return field(`custom.${key}`, value === undefined, [...tests, ...parts]);
    })
  );
}

const collator = new Intl.Collator('und', { numeric: true });

function sortValue(item, field) {
  const price = item.price && Number(item.price.amount);
  const computed = {
    price,
    value: price && price * item.quantity,
    label: item.year ? `${item.name}, ${item.year}` : item.name,
    decade: item.year && Math.floor(item.year / 10),
    century: item.year && Math.floor(item.year / 100),
    countryCode: { France: 'FR', Éire: 'IE', Egypt: 'EG', Estonia: 'EE' }[item.country],
    'custom.grade': item.custom.grade,
    'custom.weight': item.custom.weight && Number(item.custom.weight),
    'custom.bought': item.custom.bought,
    'custom.mint': item.custom.mint,
    'custom.paid': item.custom.paid && Number(item.custom.paid.amount),
    'custom.tags': item.custom.tags?.[0],
    'custom.metal': item.custom.metal,
  };
  return { ...item, ...computed }[field] ?? null;
}

export function compareBy(sort) {
  return (first, second) => {
    for (const { field, descending } of sort) {
      const [a, b] = [first, second].map((item) => sortValue(item, field));
      if (a === b) continue;
      if (a === null || b === null) return a === null ? 1 : -1;
      const order = typeof a === 'string' ? collator.compare(a, b) : a - b;
      return descending ? -order : order;
    }
    return first.id - second.id;
  };
}

/** The filter less its choices for the field. Under "all", a topic is chosen besides the others. */
function ignoring(filter, field) {
  if (field === 'topic' && filter.topicMatch === 'all') return filter;
  return {
    ...filter,
    [field]: [],
    custom: filter.custom.filter(([path]) => path !== field),
    contains: filter.contains.filter((given) => !given.startsWith(`${field}:`)),
    missing: filter.missing.filter((name) => name !== field),
  };
}

/** How many items choosing a facet's value would give. */
export function countChoosing(items, filter, field, value) {
  const kept = ignoring(filter, field);
  function choosing() {
    if (value === null) return { ...kept, missing: [...kept.missing, field] };
    if (field.startsWith('custom.'))
      return { ...kept, custom: [...kept.custom, [field, [`${value}`]]] };
    const [from, to = from] = `${value}`.split('..');
    const choice = ['year', 'price', 'quantity'].includes(field) ? { from, to } : value;
    return { ...kept, [field]: [...kept[field], choice] };
  }
  const chosen = choosing();
  return items.filter((item) => matches(item, chosen)).length;
}

/** How many items a histogram's bars must hold between them. */
export function countInBars(items, filter, field) {
  const kept = ignoring(filter, field);
  return items.filter((item) => sortValue(item, field) !== null && matches(item, kept)).length;
}

/** What a facet must say: for each value, how many items choosing it would give. */
export function facetCounts(items, filter, field) {
  const values = {
    country: COUNTRIES,
    year: YEARS,
    topic: TOPICS,
    'custom.grade': ['VF', 'F'],
    'custom.mint': [true, false],
    'custom.metal': METALS,
    'custom.tags': TAGS,
  }[field];
  // Only a year that one of the items starts in is offered.
  const offered = (value) =>
    field !== 'year' ||
    items.some((item) => item.year === value && matches(item, ignoring(filter, field)));
  const counts = [...values, null]
    .filter(offered)
    .map((value) => [value, countChoosing(items, filter, field, value)]);
  return new Map(counts.filter(([, count]) => count > 0));
}
