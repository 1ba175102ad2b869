import { hash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { picture } from '#testing/varied-catalogue.ts';
import { expect } from '../../support/own-vitrine.ts';
import { attempt, requireSuccess } from './attempt.ts';

const EDITORS = 4;
const MOST_PHOTOS = 8;
// Few, so that the editors contend for the same roll-ups.
const COUNTRIES = ['France', 'Italy', 'Japan', 'Peru'];
const TOPICS = ['birds', 'maps', 'queens', 'ships'];
const FIELDS = 'id,reference,version,name,country,topics,quantity,price,images';

function randomValues(dice) {
  return {
    name: `Stamp ${dice.below(1e9)}`,
    country: dice.pick(COUNTRIES),
    topics: TOPICS.filter(() => dice.below(2) === 0),
    quantity: 1 + dice.below(9),
    price: { amount: `${dice.below(500)}.25`, currency: 'EUR' },
  };
}

/** Each gives its request, and the item as it must be afterwards. */
const WRITES = {
  create(dice, _item, reference) {
    const values = { ...randomValues(dice), reference };
    const after = { ...values, version: 1, images: [], trashed: false };
    return { request: ['POST', '/collections/stamps/items', values], after };
  },
  edit(dice, { id, state }) {
    const values = randomValues(dice);
    const request = ['PATCH', `/items/${id}`, { ...values, version: state.version }];
    return { request, after: changed(state, values) };
  },
  async photo(dice, { id, state }) {
    // What follows the picture's end makes each file unlike any other.
    const bytes = Buffer.concat([await picture('red'), Buffer.from(`${dice.fraction()}`)]);
    const images = [...state.images, hash('sha256', bytes)];
    return { request: ['POST', `/items/${id}/images`, bytes], after: changed(state, { images }) };
  },
  trash: (_dice, { id, state }) => ({
    request: ['DELETE', `/items/${id}`],
    after: changed(state, { trashed: true }),
  }),
  restore: (_dice, { id, state }) => ({
    request: ['POST', `/items/${id}/restore`],
    after: changed(state, { trashed: false }),
  }),
};

export const WRITE_KINDS = Object.keys(WRITES);

function changed(state, values) {
  return { ...state, ...values, version: state.version + 1 };
}

function chooseKind(dice, item) {
  if (item === undefined) return 'create';
  if (item.state.trashed) return 'restore';
  const photo = item.state.images.length < MOST_PHOTOS ? 2 : 0;
  return dice.weighted({ create: 2, edit: 4, trash: 2, photo });
}

/** The items outside the trash by their references, in the shape of the model's states. */
async function readItems(api) {
  const found = new Map();
  for (let cursor = ''; cursor !== undefined;) {
    const { status, body } = await api(
      'GET',
      `/collections/stamps/items?limit=1000&fields=${FIELDS}${cursor}`,
    );
    expect(status, body.detail).toBe(200);
    for (const { id, topics, images, ...values } of body.items) {
      if (found.has(values.reference)) throw new Error(`${values.reference} is there twice.`);
      const hashes = images.map(({ url }) => /[0-9a-f]{64}/.exec(url)[0]);
      const state = { ...values, topics: topics.toSorted(), images: hashes, trashed: false };
      found.set(values.reference, { id, state });
    }
    cursor = body.nextCursor ? `&cursor=${body.nextCursor}` : undefined;
  }
  return found;
}

const shown = (state) => (state?.trashed ? undefined : state);

/**
 * Editors who write without a pause, and a model of what their items must hold. Each has items of
 * its own, and stops at a write that is cut off. So an item has its acknowledged `state`, and at
 * most one other that it `mayBe`.
 */
export function createEditors() {
  const items = new Map();
  let created = 0;

  async function write(round, dice, editor) {
    const own = [...items.values()].filter((item) => item.editor === editor);
    // The newest, so that an item gets a history.
    let item = dice.pick(own.slice(-5));
    const kind = chooseKind(dice, item);
    const { request, after } = await WRITES[kind](dice, item, `R${(created += 1)}`);
    if (kind === 'create') items.set(after.reference, (item = { editor }));
    item.mayBe = after;
    return attempt(round, kind, async () => {
      const { status, body } = await round.server.api(...request);
      requireSuccess(status, body?.detail);
      Object.assign(item, { id: item.id ?? body.id, state: after, mayBe: undefined });
    });
  }

  /** Resolves once a kill has stopped them all. Calls back after each acknowledged write. */
  function work(round, diceOf, onWritten) {
    return Promise.all(
      Array.from({ length: EDITORS }, async (_, editor) => {
        const dice = diceOf(editor);
        while (!round.killed.aborted && (await write(round, dice, editor))) onWritten();
      }),
    );
  }

  /** Every item is as it was acknowledged, or holds the whole of a write that was cut off. */
  async function verify({ api }) {
    const found = await readItems(api);
    for (const [reference, item] of items) {
      const { id = item.id, state } = found.get(reference) ?? {};
      if (item.mayBe && isDeepStrictEqual(state, shown(item.mayBe))) item.state = item.mayBe;
      // A call of `expect` for each item after each kill would be slow.
      if (!isDeepStrictEqual(state, shown(item.state))) {
        expect(state, `item ${reference}`).toStrictEqual(shown(item.state));
      }
      Object.assign(item, { id, mayBe: undefined });
      if (item.state === undefined) items.delete(reference);
    }
    expect([...found.keys()].filter((reference) => !items.has(reference))).toEqual([]);
  }

  /** The same for what a list does not show: the items in the trash, and each photo's bytes. */
  async function verifyInFull(server) {
    for (const item of items.values()) {
      if (item.state.trashed) {
        const { request, after } = WRITES.restore(undefined, item);
        expect((await server.api(...request)).status).toBe(200);
        item.state = after;
      }
      for (const imageHash of item.state.images) {
        const original = await fetch(`${server.url}/images/${imageHash}/original`);
        expect(hash('sha256', await original.bytes())).toBe(imageHash);
      }
    }
    await verify(server);
  }

  const itemCount = () => [...items.values()].filter(({ state }) => state).length;
  return { work, verify, verifyInFull, itemCount };
}
