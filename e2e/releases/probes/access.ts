import { CABINET, get } from './fields.ts';

const withPassword = (line, input = 'a long password\n') => ({
  command: `user ${line} --password-stdin`,
  input,
});

// Only a browser can sign in or make a token, so these are stored as a release stores them.
const CREDENTIALS = `
  insert into api_token (account_id, name, access, secret_hash)
  select id, access, access, encode(sha256(('vitrine_' || access)::bytea), 'hex')
  from account, unnest(array['read', 'write']) as access where role = 'owner';
  insert into session (account_id, secret_hash, expires_at)
  select id, encode(sha256(role::bytea), 'hex'), now() + interval '1 day' from account`;

const CALLERS = {
  nobody: {},
  'a wrong token': { authorization: 'Bearer vitrine_wrong' },
  'a read token': { authorization: 'Bearer vitrine_read' },
  'a write token': { authorization: 'Bearer vitrine_write' },
  'a viewer': { cookie: 'vitrine_session=viewer' },
  'an owner': { cookie: 'vitrine_session=owner' },
};

const from = (caller, probe) => ({ ...probe, headers: CALLERS[caller], note: `from ${caller}` });

/** The writes are wrong on purpose: a refusal of the input shows that the caller was let in. */
const GUARDED = [
  ...['items?fields=id&limit=1', 'facets?facets=custom.mint', 'suggestions?kind=topic&search=my'],
  ...['stats', 'stats/csv', 'export?q=penny&fields=id'],
]
  .map((route) => get(`${CABINET}/${route}`))
  .concat(
    ...[
      '/api/health',
      '/api/v1/backup',
      '/api/v1/items/1?fields=id',
      '/images/{red}/small.webp',
      '/items/1',
    ].map((address) => get(address)),
    { request: 'POST /api/v1/collections', body: {} },
    { request: `POST ${CABINET}/items`, body: {} },
    { request: 'PATCH /api/v1/items/9999', body: { version: 1 } },
    { request: 'DELETE /api/v1/items/9999' },
    { request: 'POST /api/v1/items/9999/restore' },
    { request: 'POST /api/v1/items/9999/images', upload: 'pictures/red.png' },
  );

const oneItem = get('/api/v1/items/1?fields=name');

export const access = [
  get('/api/v1/backup'),
  { ...oneItem, headers: { 'x-forwarded-for': '192.0.2.1' }, note: 'through a proxy' },
  {
    request: 'DELETE /api/v1/items/9999',
    headers: { origin: 'https://example.org' },
    note: 'from another site',
  },
  withPassword('add early@example.test --role editor'),
  withPassword('add Owner@example.test --role owner'),
  withPassword('add viewer@example.test --role viewer'),
  { command: 'user list' },
  { sql: CREDENTIALS },
  ...Object.keys(CALLERS).flatMap((caller) => GUARDED.map((probe) => from(caller, probe))),
  ...['/', '/sign-in', '/collections/cabinet?q=penny', '/api/v1/openapi.json'].map((address) =>
    from('nobody', get(address)),
  ),
  withPassword('passwd owner@example.test'),
  from('an owner', oneItem),
  { command: 'user remove owner@example.test' },
  { command: 'user remove viewer@example.test' },
  from('a viewer', oneItem),
];
