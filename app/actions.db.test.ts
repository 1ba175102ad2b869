import { describe, expect, it, vi } from 'vitest';
import { addPerson } from '#lib/features/accounts/people.ts';
import { createToken } from '#lib/features/accounts/tokens.ts';
import { CALLER_HEADER, callerHeader } from '#lib/server/caller.ts';
import { shareStorage } from '#lib/server/shared-storage.ts';
import { trashCollection } from '#lib/writes/collections/edit-collection.ts';
import { addSavedView } from '#lib/writes/saved-views/edit-saved-views.ts';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';

const { sent } = vi.hoisted(() => ({ sent: new Headers() }));
vi.mock('next/headers', () => ({ headers: async () => sent }));

const actions = Object.assign(
  {},
  ...(await Promise.all(Object.values(import.meta.glob('./**/actions.ts')).map((load) => load()))),
);

const context = await testStorage();
const { em, pool } = context;
shareStorage(context);

const [email, password] = ['owner@example.test', 'long enough'];
const identity = { kind: 'session', email, role: 'owner' };
sent.set(CALLER_HEADER, callerHeader({ identity, address: '127.0.0.1' }));

const field = { label: 'Grade', type: 'text', choices: [] };
const slug = await seed(context, [{ country: 'Peru' }], [{ ...field, key: 'grade' }]);
const trashedSlug = await seed(context, []);
await trashCollection(context, trashedSlug);
await addSavedView(context, slug, 'All', '');
await addPerson(em, { email, password, role: 'owner' });
await addPerson(em, { email: 'other@example.test', password, role: 'editor' });
await createToken(em, email, { name: 'Script', access: 'read' });

const seen = { id: 1, version: 1 };
const values = new Blob(['{"name": "Changed"}']);
const replacing = {
  selection: { ids: [1] },
  replacement: {
    field: 'name',
    find: 'I',
    replaceWith: 'i',
    matchesCase: true,
    isWholeValue: false,
  },
};
const settings = { name: 'Coins', currency: 'EUR' };

/** Well-formed arguments for each action. */
const CALLS = {
  addAccount: [{ email: 'new@example.test', password, role: 'viewer' }],
  addCollection: [{ name: 'Coins' }],
  addToken: [{ name: 'Other', access: 'read' }],
  arrangePictures: [seen, []],
  bringBackCollection: [trashedSlug],
  bringBackItem: [1],
  bringBackItems: [{ ids: [1] }],
  changeOwnPassword: [password, password],
  changeRole: [{ email: 'other@example.test', role: 'viewer' }],
  changeSelected: [slug, { selection: { ids: [1] }, count: 1, change: { kind: 'move', slug } }],
  convertField: [slug, 'grade', { type: 'number' }],
  countSelected: [slug, { filter: '', except: [1] }],
  deleteCollection: [slug],
  deleteField: [slug, 'grade'],
  deleteValue: [slug, { field: 'country', from: ['Peru'] }],
  deleteView: [slug, 1],
  destroyTrash: [{ operationIds: [1], collections: [{ id: 2, fingerprint: '0:0' }] }],
  duplicate: [1, values],
  loadAutomaticLayout: [slug],
  loadDetail: [slug, '1'],
  loadHistory: [1],
  loadLocation: ['1'],
  loadOperations: [slug, 1],
  loadReplacePreview: [slug, replacing],
  loadRows: [slug, 'country=Peru', '0'.repeat(32)],
  loadStepItems: [1, 1],
  loadTrash: [0, { q: '', collection: slug }],
  loadTrashReview: [],
  loadUnusedTerms: [slug, 1],
  moveToTrash: [1],
  putBack: [seen, 1],
  removeAccount: ['other@example.test'],
  removeToken: [1],
  rename: [slug, { field: 'country', from: ['Peru'], to: 'Chile' }],
  renameView: [slug, 1, 'Renamed'],
  replaceInSelected: [slug, { ...replacing, count: 1 }],
  saveCells: [slug, new Blob(['{"rows": [{"seen": {"id": 1}, "values": {}}]}'])],
  saveField: [slug, 'grade', { label: 'Quality', choices: [] }],
  saveFieldOrder: [slug, ['grade']],
  saveItem: [seen, values],
  saveLayout: [slug, { columns: 'name' }],
  saveNewFields: [slug, [{ ...field, label: 'Mint' }]],
  saveNewItem: [slug, values],
  saveSettings: [slug, settings],
  saveView: [slug, 'New', 'country=Peru'],
  signIn: [{ email, password }],
  signOut: [],
  undo: [1],
  updateView: [slug, 1, 'country=Peru'],
};

/** The wrong values that are right in one place: no cursor, no query id, and parts of a layout. */
const ALLOWED = [
  'loadOperations 1: null',
  'loadRows 2: undefined',
  'saveLayout 1: null',
  ...['null', 'undefined', '["name"]'].map((value) => `saveLayout 1.columns: ${value}`),
];

/** Each copy of the value that has one part of the wrong type, with a description. */
function* spoiled(value, path) {
  const wrong = [null, undefined, true, { $ne: null }, [value], 2 ** 53];
  for (const each of wrong.filter(
    (other) => typeof other !== 'boolean' || typeof value !== 'boolean',
  ))
    yield [`${path}: ${JSON.stringify(each)}`, each];
  if (typeof value === 'object' && !(value instanceof Blob)) yield* spoiledParts(value, `${path}.`);
}

function* spoiledParts(whole, path) {
  for (const [key, part] of Object.entries(whole)) {
    for (const [description, wrong] of spoiled(part, path + key)) {
      const copy = Array.isArray(whole) ? whole.with(+key, wrong) : { ...whole, [key]: wrong };
      yield [description, copy];
    }
  }
}

it('tries every action', () => {
  expect(Object.keys(CALLS)).toEqual(Object.keys(actions).sort());
});

describe('an argument of the wrong type', () => {
  it.each(Object.keys(CALLS).filter((name) => CALLS[name].length > 0))(
    'is refused by %s with a clear error',
    async (name) => {
      const unclear = [];
      for (const [description, args] of spoiledParts(CALLS[name], `${name} `)) {
        if (ALLOWED.includes(description)) continue;
        await pool.query('delete from password_attempt');
        const { kind = 'accepted' } = await actions[name](...args);
        if (!['invalid', 'malformed', 'not-found'].includes(kind))
          unclear.push(`${description} is ${kind}`);
      }
      expect(unclear).toEqual([]);
    },
  );
});
