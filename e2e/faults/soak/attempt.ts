/** A request or command that ended without saying that it was done. */
export class Unacknowledged extends Error {}

/** `fetch` throws a TypeError when the connection breaks, before the body or during it. */
function isBrokenConnection(error) {
  return error instanceof TypeError && /^(fetch failed|terminated)$/.test(error.message);
}

/** Only 503 is a proper answer to a kill. Any other refusal fails the test. */
export function requireSuccess(status, detail) {
  if (status === 503) throw new Unacknowledged(detail);
  if (status >= 300) throw new Error(`Vitrine answered ${status}: ${detail}`);
}

/** Says whether the work was acknowledged, and counts it. Only a kill may keep it from that. */
export async function attempt({ counts, killed }, kind, work) {
  counts[kind] ??= { acknowledged: 0, 'cut off': 0 };
  try {
    await work();
    counts[kind].acknowledged += 1;
    return true;
  } catch (error) {
    const isCutOff = error instanceof Unacknowledged || isBrokenConnection(error);
    if (!isCutOff || !killed.aborted) throw new Error(`${kind} failed`, { cause: error });
    counts[kind]['cut off'] += 1;
    return false;
  }
}
