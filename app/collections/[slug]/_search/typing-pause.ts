const PAUSE_MS = 150;

/** Waits before a request that the next key would make pointless, and fails if one comes. */
export async function typingPause(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  signal.throwIfAborted();
}
