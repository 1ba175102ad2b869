import { globSync, readFileSync } from 'node:fs';
import { emailOf, PASSWORD, userCommand } from './support/accounts.ts';
import { expect, test } from './support/own-vitrine.ts';
import { serve } from './support/vitrine.ts';

const CALLERS = ['anyone', 'viewer', 'editor', 'owner'];

/** Whatever is not named here must take an editor, so a new action or route is never open by mistake. */
const NEEDS = {
  anyone: ['signIn', 'GET /api/health', 'POST /api/session'],
  viewer: [
    'loadAutomaticLayout',
    ...['loadRows', 'loadDetail', 'loadHistory', 'loadOperations', 'loadTrash'],
    ...['loadUnusedTerms', 'loadStepItems', 'loadLocation'],
    ...['signOut', 'changeOwnPassword'],
    ...['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => `${method} /api/[...unknown]`),
    'GET /api/v1/openapi.json',
    'GET /api/v1/collections',
    'GET /api/v1/collections/[slug]',
    ...['items', 'fields', 'facets', 'suggestions', 'export', 'stats', 'stats/csv'].map(
      (name) => `GET /api/v1/collections/[slug]/${name}`,
    ),
    ...['overview', 'breakdown'].map((name) => `GET /api/statistics/[slug]/${name}`),
    ...['spelling', 'matches'].map((name) => `GET /api/search/[slug]/${name}`),
    'GET /api/v1/search',
    ...['conversion', 'values', 'merges'].map((name) => `GET /api/fields/[slug]/${name}`),
    'DELETE /api/reads/[queryId]',
    'GET /api/v1/items/[id]',
    'GET /images/[hash]/[file]',
    'GET /images/[hash]/original',
    'GET /flags/[file]',
  ],
  owner: [
    ...['saveSettings', 'deleteCollection', 'bringBackCollection', 'destroyTrash'],
    'loadTrashReview',
    ...['addAccount', 'changeRole', 'removeAccount', 'addToken', 'removeToken'],
    'GET /api/v1/backup',
    ...['', '/missing-images', '/[name]'].map((route) => `GET /api/backups${route}`),
    ...['POST /api/backups', 'POST /api/backups/[name]/restore', 'DELETE /api/backups/[name]'],
  ],
};

const addressOf = (route) => route.replace(/\[[^\]]+\]/g, 'none');

function findActions() {
  const manifest = JSON.parse(readFileSync('.next/server/server-reference-manifest.json', 'utf8'));
  return Object.entries(manifest.node).map(([id, { exportedName, workers }]) => ({
    name: exportedName,
    id,
    page: addressOf(Object.keys(workers)[0].replace(/^app|\/page$/g, '')) || '/',
  }));
}

function findRoutes() {
  return globSync('app/**/route.ts').flatMap((file) => {
    const route = file.replaceAll('\\', '/').replace(/^app|\/route\.ts$/g, '');
    const methods = readFileSync(file, 'utf8').matchAll(
      /(?:function|const|as) (GET|POST|PUT|PATCH|DELETE)\b/g,
    );
    return Array.from(methods, ([, method]) => ({ name: `${method} ${route}`, method, route }));
  });
}

test('every action, route and page admits just the roles that it should', async ({ dataDir }) => {
  for (const role of ['owner', 'editor', 'viewer'])
    await userCommand(dataDir, ['add', emailOf(role), '--role', role]);
  const server = await serve(dataDir);
  const [actions, routes] = [findActions(), findRoutes()];

  function callAction({ id, page }, args, cookie = '') {
    const headers = { 'next-action': id, cookie, origin: server.url };
    return fetch(server.url + page, { method: 'POST', headers, body: JSON.stringify(args) });
  }
  async function cookieFor(caller) {
    if (caller === 'anyone') return 'vitrine_session=made-up';
    const signIn = actions.find(({ name }) => name === 'signIn');
    const response = await callAction(signIn, [{ email: emailOf(caller), password: PASSWORD }]);
    return response.headers.get('set-cookie').split(';')[0];
  }
  const cookies = {};
  async function isAdmitted(entry, caller) {
    const cookie = (cookies[caller] ??= await cookieFor(caller));
    // Signing in is slow by design, so a session serves until it is ended.
    if (entry.name === 'signOut') cookies[caller] = undefined;
    if (entry.id !== undefined) {
      const answer = await (await callAction(entry, ['none', 'none', 'none'], cookie)).text();
      return !/Sign in first|That takes the role/.test(answer);
    }
    // Claiming to be the owner in the gate's own header must change nothing.
    const claim = encodeURIComponent('{"identity":{"kind":"personal"}}');
    const headers = { cookie, 'x-vitrine-caller': claim };
    const response = await fetch(server.url + addressOf(entry.route), {
      method: entry.method,
      headers,
    });
    await response.body?.cancel();
    return ![401, 403].includes(response.status);
  }

  try {
    const found = [...actions, ...routes];
    expect(found.map(({ name }) => name)).toEqual(
      expect.arrayContaining(Object.values(NEEDS).flat()),
    );
    for (const entry of found) {
      const needed =
        Object.keys(NEEDS).find((role) => NEEDS[role].includes(entry.name)) ?? 'editor';
      const admitted = [];
      for (const caller of CALLERS) if (await isAdmitted(entry, caller)) admitted.push(caller);
      expect.soft(admitted, entry.name).toEqual(CALLERS.slice(CALLERS.indexOf(needed)));
    }
    for (const file of globSync('app/**/page.tsx')) {
      const page = addressOf(file.replaceAll('\\', '/').replace(/^app|\/page\.tsx$/g, ''));
      expect.soft(new URL((await fetch(server.url + page)).url).pathname, page).toBe('/sign-in');
    }
  } finally {
    await server.stop();
  }
});
