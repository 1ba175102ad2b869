import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { readPort, type Settings } from '#lib/basics/settings/settings.ts';
import { scheduleBackups } from '#lib/features/backup/schedule-backups.ts';
import { sweepStaging } from '#lib/features/import/wizard/staging.ts';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { watchCollations } from '#lib/storage/database/collations/watch-collations.ts';
import { openContext } from '#lib/storage/database/context.ts';
import { sweepScratch } from '#lib/storage/files/scratch.ts';
import { buildIfStale } from './build.ts';
import { readPublicUrl, refuseExposure } from './exposure.ts';
import { listen } from './listen.ts';
import { requestGate, type RequestHandler } from './request-gate.ts';
import { shareStorage } from './shared-storage.ts';
import { startNext } from './start-next.ts';

const GRACE_MS = 3_000;
const LONGEST_UPLOAD_MS = 2 * 60 * 60_000;

/** Longer than a load balancer's usual 60 s, so that it never reuses a connection that is closing. */
const KEEP_ALIVE_MS = 75_000;

/** Long enough for the longest filter that the limits allow in practice. */
const MAX_HEADER_BYTES = 256 * 1024;

export interface ServeOptions {
  /** Compile on demand and reload on change, instead of serving the production build. */
  dev: boolean;
  /** Stops the server. */
  signal: AbortSignal;
  onReady: (address: URL) => void;
}

/** Lets the requests in flight finish, though not for ever. */
async function closeGracefully(server: Server): Promise<void> {
  if (!server.listening) return;
  const deadline = AbortSignal.timeout(GRACE_MS);
  await once(server.close(), 'close', { signal: deadline }).catch(() => {
    server.closeAllConnections();
  });
}

/** Serves until the signal fires, and then closes all that it opened. */
export async function serve(settings: Settings, options: ServeOptions): Promise<void> {
  const { dev, signal, onReady } = options;
  const publicUrl = readPublicUrl(settings.publicUrl);
  await refuseExposure(settings);

  // The port comes first, so that a taken one is known before the slow steps. Requests that
  // arrive meanwhile wait for the application.
  const application = Promise.withResolvers<RequestHandler>();
  const server = createServer(
    {
      maxHeaderSize: MAX_HEADER_BYTES,
      requestTimeout: LONGEST_UPLOAD_MS,
      keepAliveTimeout: KEEP_ALIVE_MS,
    },
    requestGate(application.promise, { dev, publicUrl }),
  );
  const address = await listen(server, settings.host, readPort(settings.port));

  await using opened = new AsyncDisposableStack();
  try {
    const storage = opened.use(await openStorage(settings));
    shareStorage(storage);
    opened.use(watchCollations(storage.pool));
    await sweepStaging(openContext(storage));
    await sweepScratch(settings.dataDir);
    if (!dev) await buildIfStale(signal);
    application.resolve(await startNext(server, address, dev));
    onReady(address);
    opened.use(scheduleBackups(storage));
    if (!signal.aborted) await once(signal, 'abort');
  } finally {
    await closeGracefully(server);
  }
}
