// These functions are sent to the page as text, so none may use anything outside itself.

declare global {
  interface Window {
    counting: { pending: number; isHeldBack: boolean };
    /** Undefined if the new view happens to start with the same rows. */
    painted: Promise<number | undefined>;
  }
}

/** A held request still reaches the server, but its answer never reaches the page. */
export function watchFacetRequests(): void {
  const fetch = window.fetch.bind(window);
  window.counting = { pending: 0, isHeldBack: false };
  window.fetch = async (input, init) => {
    if (typeof input !== 'string' || !input.includes('/facets?')) return fetch(input, init);
    window.counting.pending += 1;
    const response = await fetch(input, init).finally(() => (window.counting.pending -= 1));
    return window.counting.isHeldBack ? new Promise<never>(() => undefined) : response;
  };
}

/** Sets `window.painted` to the time from the next click until the frame with other rows is drawn. */
export function watchNextClick(): void {
  const rowIds = (): string =>
    Array.from(document.querySelectorAll('[role=rowgroup] [role=row]'), ({ id }) => id).join();
  const before = rowIds();
  let clickedAt = 0;
  addEventListener('click', (event) => (clickedAt = event.timeStamp), {
    once: true,
    capture: true,
  });

  window.painted = new Promise((resolve, reject) => {
    const observer = new MutationObserver((changes) => {
      const areNew = ![before, ''].includes(rowIds());
      const hasLoaded = changes.some(
        ({ target, oldValue }) => (target as Element).role === 'grid' && oldValue === 'true',
      );
      if (!areNew && !hasLoaded) return;
      observer.disconnect();
      // A message posted in a frame's callback arrives once that frame has been painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(areNew ? performance.now() - clickedAt : undefined);
      requestAnimationFrame(() => port2.postMessage(null));
    });
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributeFilter: ['id', 'aria-busy'],
      attributeOldValue: true,
    });
    setTimeout(() => reject(new Error('A click brought no other rows in 30 s.')), 30_000);
  });
}

export async function scrollThrough(
  grid: Element,
  rows: number,
): Promise<{ rows: number; nodesAtFirst: number; mostNodes: number }> {
  const nodes = (): number => document.querySelectorAll('*').length;
  const lastRow = (): number =>
    Number(grid.querySelector('[role=rowgroup] [role=row]:last-child')?.ariaRowIndex) - 1;

  const deadline = performance.now() + 180_000;
  const nodesAtFirst = nodes();
  let mostNodes = nodesAtFirst;
  while (lastRow() < rows && performance.now() < deadline) {
    grid.scrollTo(0, grid.scrollHeight);
    await new Promise(requestAnimationFrame);
    mostNodes = Math.max(mostNodes, nodes());
  }
  return { rows: lastRow(), nodesAtFirst, mostNodes };
}

export function loadedScripts(): { name: string; sentBytes: number; bytes: number }[] {
  return (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
    .filter(({ name }) => name.includes('.js'))
    .map((file) => ({
      name: file.name,
      sentBytes: file.encodedBodySize,
      bytes: file.decodedBodySize,
    }));
}
