import { Command } from 'commander';
import { Problem } from '#lib/basics/errors/problem.ts';
import { isCheckout } from '#lib/basics/process/app-files.ts';
import { interruptSignal } from '#lib/basics/process/interrupt-signal.ts';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { openStore } from '#lib/storage/files/open-store.ts';

interface ServeFlags {
  port?: string;
  host?: string;
  dev?: boolean;
}

async function runServe({ dev = false, ...overrides }: ServeFlags): Promise<void> {
  if (dev && !isCheckout()) {
    throw new Problem('malformed', '--dev needs a checkout: the installed package has no sources.');
  }
  const settings = { ...readSettings(), ...overrides };
  const signal = interruptSignal();
  const { serve } = await import('#lib/server/serve.ts');

  function announce(address: URL): void {
    console.log(`Vitrine is running at ${address.origin}`);
    console.log(`Data folder: ${settings.dataDir}`);
    if (settings.shared) console.log(`Images: ${openStore(settings, 'images').locate('')}`);
    console.error('Press Ctrl-C to stop.');
  }

  try {
    await serve(settings, { dev, signal, onReady: announce });
  } catch (error) {
    // Stopping in the middle of start-up is no failure.
    if (!signal.aborted) throw error;
  }
  // Next keeps timers and watchers that would hold the process open.
  process.exit();
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('start the database if it is the embedded one, migrate it, and serve the app')
    .option('--port <number>', 'the port to listen on (default: PORT, or 3000)')
    .option('--host <address>', 'the address to listen on (default: VITRINE_HOST, or 127.0.0.1)')
    .option('--dev', 'reload when the code changes')
    .action(runServe);
}
