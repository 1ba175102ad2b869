import { CABINET, CUSTOM, each, FIELDS, get, SORTABLE } from './fields.ts';

const items = (query) => get(`${CABINET}/items?${query}`);
const ids = (query) => items(`fields=id&${query}`);
const pages = (query) => ({ ...ids(query), followCursor: true });

export const fields = [
  get('/api/v1/collections'),
  get(`${CABINET}/items`),
  ...[1, 3, 7, 12, 20].map((id) => get(`/api/v1/items/${id}`)),
  ...FIELDS.map((field) => items(`sort=id&fields=${field}`)),
  ...FIELDS.map((field) => get(`/api/v1/items/1?fields=${field}`)),
  ...FIELDS.map((field) => get(`/api/v1/items/20?fields=${field}`)),
  ...each('fields', [
    ...['name,name', 'price,price.amount', 'price.amount,price.currency', 'custom,custom.grade'],
    ...['custom.mint,custom.weight', 'label,value.amount,collection.name', 'image.url,images'],
    ...['name, year', '', 'name,', 'colour', 'Name', 'price.colour', 'name.first', 'custom.'],
    ...['custom.colour', 'custom.constructor', 'name&fields=year'],
  ]).flatMap((query) => [items(`sort=id&limit=2&${query}`), get(`/api/v1/items/1?${query}`)]),
  ...['0', '-1', '1.5', 'one', '9999', '99999999999', '1?colour=red'].map((id) =>
    get(`/api/v1/items/${id}`),
  ),
  ...['items', 'facets', 'suggestions?kind=topic', 'stats', 'stats/csv', 'export'].map((route) =>
    get(`/api/v1/collections/absent/${route}`),
  ),
  get('/api/v1/absent'),
  get('/api/health'),
  { request: 'PUT /api/v1/items/1', body: {} },
];

export const sorts = [
  ...SORTABLE.flatMap((field) => [pages(`sort=${field}&limit=7`), pages(`sort=-${field}&limit=7`)]),
  ...each('sort', [
    ...['-year,name', 'country,-price', 'custom.grade,-custom.weight', 'custom.mint,country,-id'],
    ...['century,-value', '-smallImage,custom.bought', 'year&topic=Birds', '-price&q=birds'],
  ]).map((query) => pages(`${query}&limit=4`)),
  ...each('sort', [
    ...['', '-', '--year', 'colour', 'topics', 'images', 'price.amount', 'custom', 'custom.colour'],
    ...['name,-name', 'name&sort=year', SORTABLE.slice(0, 8), SORTABLE.slice(0, 9)],
  ]).map(ids),
  ...each('limit', ['1', '31', '1000', '0', '1001', '-1', '1.5', 'all', '', '1&limit=2']).map(ids),
  ...each('offset', ['0', '28', '31', '5&limit=3&sort=-year', '-1', 'end', '']).map(ids),
  { ...ids('limit=2&sort=year'), save: { cursor: 'nextCursor' } },
  ...each('cursor', [
    ...['{cursor}&sort=year&limit=3', '{cursor}&sort=-year', '{cursor}&sort=year&offset=1'],
    ...['{cursor}&sort=year&country=France', 'nonsense', ''],
  ]).map(ids),
];

const PRESENCE = [
  ...['country', 'year', 'topic', 'price', 'image', 'summary', 'description', 'reference'],
  ...CUSTOM,
];

const FILTERS = [
  // One word for each field that is searched, and then the rules of matching.
  ...each('q', ['twopenny', 'adhesive', 'margins', 'rrc', 'kuwait', 'airships', 'drawer', 'vf']),
  ...each('q', [
    '3.91',
    '2019',
    'zeppelin org',
    'true',
    'undated',
    'may',
    '1840',
    'gbp',
    'red.png',
  ]),
  ...each('q', [
    'penny black',
    'black penny',
    'LIGHT',
    'house',
    'eclair',
    '切手',
    'рубль',
    '00412',
  ]),
  ...each('q', ['', '!!', '100%25', "o'clock", 'a%00b', 'penny&q=black', '{501 letters}']),
  ...each('country', ['France', 'FRANCE', 'France&country=Italy', 'Éire', 'Eire', '日本']),
  ...each('country', ['Atlantis', '', '%20France%20', 'France,Italy', 'France&missing=country']),
  ...each('year', ['1840', '1900..1950', '..-1', '1950..', '-63', '-300..1', '1840&year=1849']),
  ...each('year', ['1805', '1840&missing=year', '0', '..', '1950..1900', '18x0', '1840.5', '']),
  ...each('year', ['10000', '-1000000', '1..2..3']),
  ...each('yearMatch', ['overlap&year=1805', 'overlap&year=1925..1930', 'overlap&year=-250']),
  ...each('yearMatch', ['start&year=1801', 'overlap', 'end', '', 'start&yearMatch=overlap']),
  ...each('startYear', ['1840..1849', '1801&year=1805&yearMatch=overlap', '..0', 'x', '9..1']),
  ...each('topic', ['Birds', 'birds', 'Birds&topic=Ships', 'Birds&topic=Absent', 'Absent', '']),
  ...each('topic', ['Birds&missing=topic', 'Birds&missing=topic&topicMatch=any']),
  ...each('topicMatch', ['any&topic=Birds&topic=Ships', 'all&topic=Birds&topic=Ships', 'some']),
  ...each('withTopic', ['Maps', 'Ships&topic=Birds&topic=Maps&topicMatch=any', 'Absent', '']),
  ...each('price', ['10..50', '12.5', '12.50', '..1', '250..', '0', '1.234', '..1&price=900..']),
  ...each('price', ['10..50&currency=EUR', '..1&missing=price', '50..10', '-5', '1,5', '1e3']),
  ...each('price', ['cheap', '..', '']),
  ...each('currency', ['EUR', 'eur', 'GBP&currency=JPY', 'CHF', 'ZZZ', 'EURO', '']),
  ...each('custom.grade', ['VF', 'vf', 'VF&custom.grade=G', 'XF', 'F..VF', '']),
  ...each('custom.grade', ['G&missing=custom.grade']),
  ...each('custom.weight', ['5..10', '1', '1.00', '..0', '-3', '20..', '0&custom.weight=10']),
  ...each('custom.weight', ['10..5', 'heavy', '1,5', '..', '', '..0&missing=custom.weight']),
  ...each('custom.bought', [
    '2021-01-01..',
    '..2020-06-15',
    '2020-06-15',
    '2021-01-01..2021-02-04',
  ]),
  ...each('custom.bought', ['2021', '2021-02-30', '04/02/2021', '2022-01-01..2021-01-01', '']),
  ...each('custom.mint', ['true', 'false', 'true&custom.mint=false', 'yes', 'TRUE', '1', '']),
  ...each('custom.mint', ['false&missing=custom.mint']),
  ...each('custom.link', ['https://example.org/penny', 'https://example.org', 'penny', '']),
  ...each('custom.shelf', ['Album 2', 'album 2', 'Album', 'Drawer&custom.shelf=箱', 'A..Z', '']),
  ...['custom.colour=red', 'custom.=red', 'custom=red', 'custom.constructor=x', 'colour=red'],
  ...each('missing', [...PRESENCE, 'country&missing=year', 'image&missing=summary']),
  ...each('missing', ['colour', 'custom.colour', 'country,year', '']),
  ...each('has', [...PRESENCE, 'year&has=image', 'year&missing=year', 'colour', 'custom.colour']),
  'country=United Kingdom&year=..1900&topic=Royalty&price=..300&custom.grade=VF&has=reference',
  'q=birds&custom.mint=true&currency=USD',
];

export const filters = [
  ...FILTERS.map((filter) => ids(`sort=id&${filter}`)),
  ...['country', 'topic', 'year', 'custom.shelf'].map((name) => ({
    ...ids(each(name, Array.from({ length: 201 }).fill(1)).join('&')),
    name: `201 values of ${name}`,
  })),
];

/** One of each kind, for the routes that take the filters besides their own parameters. */
const SOME_FILTERS = [
  ...['q=birds', 'country=France', 'year=1840..1899', 'year=1805&yearMatch=overlap', 'topic=Birds'],
  ...['topic=Birds&topic=Maps&topicMatch=any', 'withTopic=Ships', 'startYear=1900..', 'price=..10'],
  ...['currency=GBP', 'custom.grade=G', 'custom.weight=1..5', 'custom.bought=2021-01-01..'],
  ...['custom.mint=true', 'custom.shelf=Drawer', 'custom.link=https://example.org/ceres'],
  ...['missing=country', 'missing=topic', 'has=image', 'country=Atlantis', 'year=x', 'colour=red'],
];

const ALL_FACETS = 'country,year,topic,currency,period,custom.grade,custom.mint';

export const facets = [
  ...[
    '',
    ...each('facets', ['country', 'year', 'topic', 'currency', 'period', ...CUSTOM]),
    ...each('facets', ['', 'colour', 'custom.colour', 'country,country']),
    ...each('facetLimit', ['2', '1&country=Kuwait&topic=Farming', '0', '1001', 'x']),
    ...each('facetSearch', ['ro', 'EIRE', 'absent', '%25', '']),
    ...SOME_FILTERS.map((filter) => `facets=${ALL_FACETS}&${filter}`),
  ].map((query) => get(`${CABINET}/facets?${query}`)),
  ...[
    ...each('kind', ['country', 'topic', 'colour', '']),
    ...each('kind=country&search', ['un', 'king', 'eire', '日', 'absent', '']),
    ...each('kind=topic&search', ['SHIP', 'f', '%25']),
    ...['search=a', 'kind=topic&colour=red'],
  ].map((query) => get(`${CABINET}/suggestions?${query}`)),
];

const GROUPS = ['country', 'year', 'decade', 'century', 'topic', 'currency', ...CUSTOM];
const MEASURED = ['price', 'value', 'quantity', 'year', 'custom.weight'];
const everyMeasureOf = (field) => ['sum', 'avg', 'min', 'max'].map((name) => `${name}:${field}`);

const BREAKDOWNS = [
  '',
  ...each('groupBy', [...GROUPS, 'century,custom.mint', 'topic,currency']),
  ...each('measure', MEASURED.map(everyMeasureOf)),
  ...each('groupBy=custom.grade&measure', MEASURED.map(everyMeasureOf)),
  'groupBy=topic&measure=count,sum:value',
  ...each('groupBy=century&measure=count,sum:price,avg:custom.weight&sort', [
    ...['-count,century', '-century', '-sumPrice', '-sum:price', 'sumPrice.GBP'],
    ...['-avg:custom.weight', 'avgCustom.weight', 'country', 'maxYear'],
  ]),
  ...each('groupBy', ['colour', 'custom.colour', 'year,year', 'year,topic,country', '']),
  ...each('measure', ['sum', 'mode:price', 'sum:name', 'count:price', 'count,count', '']),
  ...each('measure', ['sum:custom.grade', 'min:custom.bought', 'sum:custom.colour']),
  'groupBy=country&limit=2&offset=1',
];

export const statistics = [
  ...[
    ...BREAKDOWNS,
    ...['limit=0', 'limit=1001', 'offset=-1'],
    ...SOME_FILTERS.map((filter) => `groupBy=century&measure=count,sum:value&${filter}`),
  ].map((query) => get(`${CABINET}/stats?${query}`)),
  ...BREAKDOWNS.map((query) => get(`${CABINET}/stats/csv?${query}`)),
];

const exported = (query) => get(`${CABINET}/export?${query}`);

export const exports = [
  exported(''),
  ...['csv', 'xlsx', 'jsonl'].flatMap((format) =>
    [
      'topic=Myths&sort=-year',
      'country=Atlantis',
      `sort=id&fields=${FIELDS.filter((field) => !field.includes('.'))}`,
      `year=..1840&fields=${FIELDS.filter((field) => field.includes('.'))}`,
    ].map((query) => exported(`format=${format}&${query}`)),
  ),
  ...FIELDS.map((field) => exported(`country=United Kingdom&fields=${field}`)),
  ...SOME_FILTERS.map((filter) => exported(`fields=id&${filter}`)),
  ...['format=pdf', 'fields=colour', 'fields=custom.colour', 'sort=colour'].map(exported),
];
