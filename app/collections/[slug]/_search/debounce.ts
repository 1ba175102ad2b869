const PAUSE_MS = 150;

/** Debounces a request: waits briefly, and rejects if the next keystroke aborts the signal. */
export async function debounce(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  signal.throwIfAborted();
}
