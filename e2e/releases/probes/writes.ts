import { CABINET, get } from './fields.ts';

const create = (body, more = {}) => ({ request: `POST ${CABINET}/items`, body, ...more });
const ITEM = '/api/v1/items/{item}';

/** An edit of one item, with the version that the edit before gave it. */
const edit = (changes) => ({
  request: `PATCH ${ITEM}`,
  body: { version: '{version}', ...changes },
  save: { version: 'version' },
  // The item is recorded whole when it is created. After that, only what an edit can touch.
  only: ['version', 'dateText', 'year', 'yearEnd', ...Object.keys(changes)],
});

const LINE = ['  Two\nlines  ', '', null, 5, true, ['a'], 'a\u0000b', '{2001 letters}', 'Plain'];

/** Good and bad values for each field. The last is good, and stays for the searches afterwards. */
const VALUES = {
  name: [...LINE, ' ', 'Renamed'],
  summary: [...LINE, 'Summarised'],
  description: [...LINE.slice(0, -2), '{100001 letters}', 'Described\r\nat length'],
  reference: [...LINE, '007'],
  dateText: [...LINE, '1920s', '1850', '44 BC', 'c.1801–10'],
  yearEnd: [1820, 1801, 1700, 0, 1.5, '1820', 10000, null],
  year: [1900, -63, 0, 1.5, '1900', 10000, -1000000, true, null, 1066],
  country: [...LINE, ' FRANCE ', 'New  Land'],
  topics: [
    [],
    ['birds', 'BIRDS', ' Ships '],
    [''],
    [5],
    'Birds',
    null,
    ['{2001 letters}'],
    ['Novel'],
  ],
  quantity: [0, 1000000000, 1000000001, -1, 1.5, '2', null, 3],
  price: [
    ...['12.5', 12.5, 0.1 + 0.2, '0', '-1', '1,5', '1e3', '1.23456', '9'.repeat(20), '', null].map(
      (amount) => ({ amount }),
    ),
    ...['JPY', 'KWD', 'gbp', 'ZZZ', 'POUND', '', null].map((currency) => ({
      amount: '7.5',
      currency,
    })),
    ...[{ currency: 'EUR' }, { amount: '1', colour: 'red' }, '5', 5, null, { amount: '4' }],
  ],
  custom: [null, [], 'text', {}, { colour: 'red' }],
};

const CUSTOM_VALUES = {
  grade: ['vf', ' G ', 'XF', 5, '', null, 'F'],
  weight: ['5.90', 5.9, '-0.5', 1e21, 1e-7, 0.1 + 0.2, '007', '1,5', 'heavy', true, '', null, '77'],
  bought: ['2024-02-29', '2023-02-29', '2021', '04/02/2021', 2021, '', null, '1980-01-01'],
  mint: [false, 'true', 'yes', 1, '', null, true],
  link: ['example.org', 'ftp://example.org', 5, '', null, 'https://example.org/x'],
  shelf: [' Two\nlines ', 5, true, ['a'], 'a\u0000b', '{100001 letters}', '', null, 'Cupboard'],
};

const WHOLE_ITEM = {
  name: 'Whole',
  summary: 'Every field',
  description: 'Set at once',
  reference: 'W 1',
  dateText: 'about 1850',
  year: 1848,
  yearEnd: 1852,
  country: 'Italy',
  topics: ['Ships', 'Maps'],
  price: { amount: '3.5', currency: 'CHF' },
  quantity: 2,
  custom: {
    grade: 'G',
    weight: '1.25',
    bought: '2020-01-02',
    mint: false,
    link: 'https://example.org/whole',
    shelf: 'Top',
  },
};

const upload = (file, more = {}) => ({ request: `POST ${ITEM}/images`, upload: file, ...more });
const found = (query) => get(`${CABINET}/items?fields=name&${query}`);
const counts = get(`${CABINET}/facets?facets=country,topic,currency,custom.grade,custom.mint`);
const after = (step, probes) => probes.map((probe) => ({ ...probe, note: `after ${step}` }));

export const writes = [
  ...[
    ...[{ name: 'Bank Notes' }, { name: 'Bank Notes' }, { name: '切手' }],
    ...[
      { name: 'Coins', slug: 'old-coins', currency: 'GBP' },
      { name: 'Taken', slug: 'cabinet' },
    ],
    ...[
      {},
      { name: '' },
      { name: 5 },
      { name: '{201 letters}' },
      { name: 'A', slug: 'Not a slug' },
    ],
    ...[
      { name: 'A', currency: 'POUND' },
      { name: 'B', colour: 'red' },
    ],
  ].map((body, index) => ({ request: 'POST /api/v1/collections', body, note: `${index + 1}` })),
  {
    request: 'POST /api/v1/collections/old-coins/items',
    body: { name: 'Groat', price: { amount: 4 } },
  },
  { request: 'POST /api/v1/collections/absent/items', body: { name: 'Lost' } },

  create({ name: 'Least' }),
  create({ name: 'Dated', dateText: '6 May 1840' }),
  create({ name: 'Read back', id: 1, version: 9, label: 'x', createdAt: 'x', images: [] }),
  ...[{}, [], null, { name: 'A', colour: 'red' }, { name: 'A', yearEnd: 1900 }].map((body) =>
    create(body),
  ),
  create({ name: '', year: 'x', quantity: -1, custom: { mint: 'x' } }),
  ...['', '{"name":', '{"name":"Exact","custom":{"weight":12345678901234567890.5}}'].map(
    (text) => ({
      request: `POST ${CABINET}/items`,
      text,
    }),
  ),
  create(WHOLE_ITEM, { save: { item: 'id', version: 'version' } }),

  ...Object.entries(VALUES).flatMap(([field, values]) =>
    values.map((value) => edit({ [field]: value })),
  ),
  ...Object.entries(CUSTOM_VALUES).flatMap(([key, values]) =>
    values.map((value) => edit({ custom: { [key]: value } })),
  ),
  ...[{}, { colour: 'red' }, { version: 1, name: 'Stale' }, { version: null }].map(edit),
  { request: `PATCH ${ITEM}`, body: { name: 'No version' } },
  { request: 'PATCH /api/v1/items/9999', body: { version: 1 } },
  ...after('the edits', [
    get(ITEM),
    counts,
    ...['renamed', 'summarised', 'described', '007', 'land', 'novel', 'cupboard', 'whole'].map(
      (word) => found(`q=${word}`),
    ),
    ...['year=1066', 'price=4', 'custom.weight=77', 'sort=-updatedAt&limit=1'].map(found),
  ]),

  upload('pictures/green.png', {
    save: {
      small: 'images.0.smallImage.url',
      screen: 'image.url',
      large: 'images.0.largeImage.url',
    },
  }),
  upload('pictures/green.png', { note: 'again' }),
  upload('pictures/blue.jpg'),
  upload('changes.csv'),
  upload('pictures/red.png', { part: 'picture' }),
  { request: `POST ${ITEM}/images`, body: {} },
  { request: 'POST /api/v1/items/9999/images', upload: 'pictures/red.png' },
  ...['{small}', '{screen}', '{large}', '/images/{red}/original', '/images/{red}/huge.webp'].map(
    (address) => get(address),
  ),
  ...['/images/absent/small.webp', '/flags/fr.svg', '/flags/absent.svg'].map((address) =>
    get(address),
  ),

  { request: `DELETE ${ITEM}` },
  ...after('the deletion', [
    get(ITEM),
    get('/items/{item}'),
    found('q=renamed'),
    counts,
    edit({ name: 'In the trash' }),
    { request: `DELETE ${ITEM}` },
  ]),
  { request: `POST ${ITEM}/restore` },
  ...after('the restoring', [
    { request: `POST ${ITEM}/restore` },
    found('q=renamed'),
    counts,
    get('/api/v1/collections'),
  ]),
  { request: 'DELETE /api/v1/items/9999' },
  { request: 'POST /api/v1/items/9999/restore' },
];
