import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import type * as nextConfig from 'next/dist/server/config.js';
import { appFile } from '#lib/basics/process/app-files.ts';
import type { RequestHandler } from './request-gate.ts';

/**
 * Next prints how long its configuration took to load, and no option turns that off. It prints
 * nothing if the configuration is already loaded.
 */
async function loadConfigQuietly(): Promise<void> {
  const config = createRequire(import.meta.url)('next/dist/server/config.js') as typeof nextConfig;
  await config.default('phase-production-server', appFile(), { silent: true });
}

export async function startNext(
  server: Server,
  address: URL,
  dev: boolean,
): Promise<RequestHandler> {
  // Next and React read these as they load.
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  });
  process.chdir(appFile());
  const { default: next } = await import('next');
  const app = next({
    dev,
    dir: appFile(),
    webpack: true,
    httpServer: server,
    hostname: address.hostname,
    port: Number(address.port || 80),
  });
  if (!dev) await loadConfigQuietly();
  await app.prepare();
  return app.getRequestHandler();
}
