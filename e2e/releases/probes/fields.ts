// The names that the probes ask for. They are written out here, and not read from the code, so that
// one that the code loses is still asked for.

export const CABINET = '/api/v1/collections/cabinet';

/** The custom fields of `cabinet.csv`: a choice, a number, a date, a yes/no, a link and a text. */
export const CUSTOM = ['grade', 'weight', 'bought', 'mint', 'link', 'shelf'].map(
  (key) => `custom.${key}`,
);

export const STORED = [
  ...['id', 'name', 'summary', 'description', 'reference', 'dateText', 'year', 'yearEnd'],
  ...['country', 'topics', 'price', 'quantity', 'smallImage', 'image', 'images', 'custom'],
  ...['collection', 'version', 'createdAt', 'updatedAt'],
];

export const VIRTUAL = ['label', 'value', 'decade', 'century', 'countryCode'];

export const NESTED = [
  ...['price.amount', 'price.currency', 'value.amount', 'value.currency'],
  ...['collection.slug', 'collection.name'],
  ...['smallImage.url', 'smallImage.width', 'smallImage.height'],
  ...['image.url', 'image.width', 'image.height'],
];

export const FIELDS = [...STORED, ...VIRTUAL, ...NESTED, ...CUSTOM];

export const SORTABLE = [
  ...['id', 'name', 'summary', 'description', 'reference', 'dateText', 'year', 'yearEnd'],
  ...['country', 'price', 'quantity', 'smallImage', 'createdAt', 'updatedAt'],
  ...VIRTUAL,
  ...CUSTOM,
];

/** `each('year', ['1840', '1849'])` gives `year=1840` and `year=1849`. */
export const each = (name, values) => values.map((value) => `${name}=${value}`);

export const get = (address, more = {}) => ({ request: `GET ${address}`, ...more });
