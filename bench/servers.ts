import { directusClient } from './products/directus/client.ts';
import { installDirectus, serveDirectus } from './products/directus/program.ts';
import { read } from './products/http.ts';
import type { Product, Question } from './products/product.ts';
import { vitrineClient } from './products/vitrine/client.ts';
import { serve } from './products/vitrine/commands.ts';
import { editFor } from './scenarios.ts';
import { directusDatabase, profileOf, vitrineDatabase, type Workbench } from './workbench.ts';

/** Either product's time goes on falling for some hundreds of requests, as its code is compiled. */
const WARM_UP_ROUNDS = 300;

/** The products, each started when it is first needed, and kept running from part to part. */
export interface Servers extends AsyncDisposable {
  /** One for each catalogue. */
  vitrines: () => Promise<Product[]>;
  directus: () => Promise<Product | undefined>;
}

/** So that the first scenario does not pay for loading code and opening connections. */
async function warmedUp(product: Product): Promise<Product> {
  async function ask(question: Question): Promise<void> {
    const requests = await product.requestsFor(question);
    if (requests) await read(product, requests);
  }
  await product.write(editFor(product.profile, WARM_UP_ROUNDS));
  await ask({ kind: 'view', filter: {} });
  await ask({ kind: 'statistics', filter: {}, groupBy: 'country' });
  for (const id of product.profile.randomIds.slice(-WARM_UP_ROUNDS)) {
    await ask({ kind: 'page', filter: {} });
    await ask({ kind: 'detail', id });
  }
  return product;
}

export function openServers(bench: Workbench): Servers {
  const running = new AsyncDisposableStack();

  async function startVitrines(): Promise<Product[]> {
    const products = [];
    for (const catalogue of bench.catalogues) {
      const profile = await profileOf(bench, catalogue);
      const server = running.use(await serve(catalogue, await vitrineDatabase(bench, catalogue)));
      products.push(await warmedUp(vitrineClient(server, profile)));
    }
    return products;
  }

  async function startDirectus(): Promise<Product | undefined> {
    if (!bench.options.directus) return undefined;
    const database = await directusDatabase(bench);
    const server = running.use(await serveDirectus(await installDirectus(bench.work), database));
    return warmedUp(directusClient(server, await profileOf(bench, bench.largest)));
  }

  let vitrines: Promise<Product[]> | undefined;
  let directus: Promise<Product | undefined> | undefined;
  return {
    vitrines: () => (vitrines ??= startVitrines()),
    directus: () => (directus ??= startDirectus()),
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
