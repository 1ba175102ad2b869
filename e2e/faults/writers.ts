import { hash } from 'node:crypto';
import { picture } from '#testing/varied-catalogue.ts';
import { expect } from '../support/own-vitrine.ts';

export const WRITERS = 6;
const MOST_ITEMS = 5_000;

/**
 * Adds, edits and uploads without a pause, noting each write that the server acknowledges and each
 * answer that is not an acknowledgement. A writer stops at its first failure.
 */
export function startWriters(api, acknowledged = new Map()) {
  const refusals = [];
  let writes = 0;

  async function write(method, route, content) {
    const { status, body } = await api(method, route, content);
    if (status >= 300) {
      refusals.push({ status, detail: body.detail });
      throw new Error(body.detail);
    }
    writes += 1;
    return body;
  }

  async function writer() {
    while (acknowledged.size < MOST_ITEMS) {
      const { id } = await write('POST', '/collections/stamps/items', { name: 'Added' });
      acknowledged.set(id, { version: 1 });
      await write('PATCH', `/items/${id}`, { version: 1, name: 'Edited', topics: [`Topic ${id}`] });
      acknowledged.set(id, { version: 2 });
      const bytes = await picture(`#${id.toString(16).padStart(6, '0')}`);
      await write('POST', `/items/${id}/images`, bytes);
      acknowledged.set(id, { version: 3, imageHash: hash('sha256', bytes) });
    }
  }

  const stopped = Promise.allSettled(Array.from({ length: WRITERS }, writer));
  const busy = expect.poll(() => writes, { intervals: [20] }).toBeGreaterThan(40);
  return { acknowledged, refusals, busy, stopped };
}

/** Each acknowledged write is there, and each of the others is there whole or not at all. */
export async function expectNothingLost({ url, api }, acknowledged) {
  for (const [id, { version, imageHash }] of acknowledged) {
    const { body: item } = await api('GET', `/items/${id}`);
    expect(item.version).toBeGreaterThanOrEqual(version);
    expect([item.name, item.topics, item.images.length]).toEqual(
      item.version === 1 ? ['Added', [], 0] : ['Edited', [`Topic ${id}`], item.version - 2],
    );
    if (imageHash === undefined) continue;
    const original = await fetch(`${url}/images/${imageHash}/original`);
    expect(hash('sha256', await original.bytes())).toBe(imageHash);
  }
}
