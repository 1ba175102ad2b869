/**
 * Fires on Ctrl-C, Ctrl-Break or a request to terminate. A repeat is ignored, because one Ctrl-C
 * arrives several times: from the terminal, and passed on by npm and by the launcher.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK']) {
    process.on(signal, () => controller.abort());
  }
  return controller.signal;
}
