import { Socket } from 'node:net';
import pg from 'pg';
import { Item } from '#entities/item.ts';
import { LIST_FIELDS } from '#lib/fields/item/projections.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { createOrm } from '#lib/storage/database/orm.ts';
import type { Profile } from '../catalogue/profile.ts';
import { sum, timing } from '../measure/percentiles.ts';
import { timed } from '../measure/sampling.ts';
import { PAGE_SIZE } from '../products/product.ts';
import type { Loading, Results } from '../results.ts';

type Loader = (ids: number[]) => Promise<unknown[]>;

/** Loads the same pages both ways in this process, since no route gives out whole entities. */
export async function measureProjections(
  connectionString: string,
  { randomIds }: Profile,
): Promise<Results['projections']> {
  const socket = new Socket();
  const pool = new pg.Pool({ connectionString, max: 1, stream: () => socket });
  await using opened = new AsyncDisposableStack();
  opened.defer(() => pool.end());
  const { em } = createOrm(pool);

  const pages = Array.from({ length: randomIds.length / PAGE_SIZE }, (_, page) =>
    randomIds.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE),
  );

  async function measure(load: Loader): Promise<Loading> {
    // Once untimed, so that neither way reads from disk for the other.
    for (const ids of pages) await load(ids);
    const bytesBefore = socket.bytesRead;
    const samples = [];
    for (const ids of pages) samples.push(await timed(async () => JSON.stringify(await load(ids))));
    return {
      time: timing(samples.map(({ ms }) => ms)),
      databaseBytes: (socket.bytesRead - bytesBefore) / pages.length,
      jsonBytes: sum(samples.map(({ value }) => Buffer.byteLength(value))) / pages.length,
    };
  }

  return {
    list: await measure(async (id) => [
      ...(await projectItems(em.fork(), id, LIST_FIELDS)).values(),
    ]),
    whole: await measure((id) =>
      em.fork().find(Item, { id }, { populate: ['country', 'topics', 'images.image'] }),
    ),
  };
}
