// A plain in-memory model of statistics, which the tests compare with the database.
const collator = new Intl.Collator('und', { numeric: true });

export const GROUPINGS = [
  ...['country', 'year', 'decade', 'century', 'topic', 'currency'],
  ...[
    'custom.grade',
    'custom.weight',
    'custom.bought',
    'custom.mint',
    'custom.paid',
    'custom.tags',
  ],
];

export const MEASURES = [
  'count',
  ...['sum', 'avg', 'min', 'max'].flatMap((aggregate) =>
    ['price', 'value', 'quantity', 'year', 'custom.weight', 'custom.paid'].map(
      (field) => `${aggregate}:${field}`,
    ),
  ),
];

const periodOf = (year, length) => year && year - (((year % length) + length) % length);

/** The groups that an item is in, for one field. */
function valuesOf(item, field) {
  if (field === 'topic') return item.topics.length > 0 ? item.topics : [null];
  if (field === 'custom.tags') return item.custom.tags ?? [null];
  const values = {
    country: item.country,
    year: item.year,
    decade: periodOf(item.year, 10),
    century: periodOf(item.year, 100),
    currency: item.price?.currency,
    'custom.grade': item.custom.grade,
    'custom.weight': item.custom.weight && String(Number(item.custom.weight)),
    'custom.bought': item.custom.bought,
    'custom.mint': item.custom.mint,
    'custom.paid': item.custom.paid && `${item.custom.paid.amount} ${item.custom.paid.currency}`,
  };
  return [values[field] ?? null];
}

/** Each group's values, in the order of the fields, and its items. */
export function groupItems(items, groupBy) {
  let groups = [{ values: [], items }];
  for (const field of groupBy) {
    groups = groups.flatMap((group) =>
      Array.from(new Set(group.items.flatMap((item) => valuesOf(item, field))), (value) => ({
        values: [...group.values, value],
        items: group.items.filter((item) => valuesOf(item, field).includes(value)),
      })),
    );
  }
  return groups;
}

/** An item's value as an integer number of ten-thousandths, or null if it is blank. */
function unitsOf(item, field) {
  const number = {
    price: item.price?.amount,
    value: item.price?.amount,
    quantity: item.quantity,
    year: item.year,
    'custom.weight': item.custom.weight,
    'custom.paid': item.custom.paid?.amount,
  }[field];
  if (number === undefined || number === null) return null;
  return Math.round(Number(number) * 10_000) * (field === 'value' ? item.quantity : 1);
}

const moneyOf = (item, measure) => (measure.endsWith('.paid') ? item.custom.paid : item.price);

/** The items that go into a measure. */
export function measuredItems(items, measure, currency) {
  return items
    .filter((item) => measure === 'count' || unitsOf(item, measure.split(':')[1]) !== null)
    .filter((item) => currency === undefined || moneyOf(item, measure).currency === currency);
}

function figureOf(items, measure, currency) {
  if (measure === 'count') return items.length;
  const [aggregate, field] = measure.split(':');
  const units = measuredItems(items, measure, currency).map((item) => unitsOf(item, field));
  if (units.length === 0) return null;
  const sum = units.reduce((total, each) => total + each);
  const avg = Math.sign(sum) * Math.round(Math.abs(sum) / units.length) || 0;
  return { sum, avg, min: Math.min(...units), max: Math.max(...units) }[aggregate] / 10_000;
}

const isMoney = (measure) => /:(price|value|custom.paid)$/.test(measure);

/** The most used first. */
export function currenciesOf(items, measure = 'sum:price') {
  if (!isMoney(measure)) return undefined;
  const priced = items.map((item) => ({ ...item, price: moneyOf(item, measure) }));
  return groupItems(priced, ['currency'])
    .filter(({ values }) => values[0] !== null)
    .sort((a, b) => b.items.length - a.items.length || collator.compare(a.values[0], b.values[0]))
    .map(({ values }) => values[0]);
}

const moneyFrom = (text) => text && { amount: text.split(' ')[0], currency: text.split(' ')[1] };

/** A group as the API gives it. The model's currencies all have two places. */
export function groupRow({ values, items }, groupBy, measures) {
  const row = {};
  groupBy.forEach((field, place) => {
    const [name, key] = field.split('.');
    const value = key === 'paid' ? moneyFrom(values[place]) : values[place];
    row[name] = key ? { ...row[name], [key]: value } : value;
  });
  for (const measure of measures) {
    const [aggregate, field = ''] = measure.split(':');
    const [name, key] = (aggregate + field.charAt(0).toUpperCase() + field.slice(1)).split('.');
    let value = figureOf(items, measure);
    if (isMoney(measure)) {
      const amounts = currenciesOf(items, measure).map((currency) => [
        currency,
        figureOf(items, measure, currency)
          .toFixed(4)
          .replace(/0{1,2}$/, ''),
      ]);
      value = Object.fromEntries(amounts);
    } else if (key) {
      value = value?.toString() ?? null;
    }
    row[name] = key ? { ...row[name], [key]: value } : value;
  }
  return row;
}

/** Sorts by fields and measures, with blanks last, and then by the groups' own values. */
export function compareGroups(sort, groupBy, found) {
  function keysOf({ values, items }, field) {
    if (isMoney(field))
      return currenciesOf(found, field).map((currency) => figureOf(items, field, currency));
    if (!groupBy.includes(field)) return [figureOf(items, field)];
    const value = values[groupBy.indexOf(field)];
    if (field === 'custom.paid')
      return value ? [moneyFrom(value).currency, parseFloat(value)] : [null, null];
    return [field === 'custom.weight' && value !== null ? Number(value) : value];
  }
  const steps = [...sort, ...groupBy.map((field) => ({ field, descending: false }))];
  return (first, second) => {
    for (const { field, descending } of steps) {
      const others = keysOf(second, field);
      for (const [place, a] of keysOf(first, field).entries()) {
        const b = others[place];
        if (a === b) continue;
        if (a === null || b === null) return a === null ? 1 : -1;
        const order = typeof a === 'string' ? collator.compare(a, b) : a - b;
        return descending ? -order : order;
      }
    }
    return 0;
  };
}
