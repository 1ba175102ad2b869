import { useSyncExternalStore } from 'react';

function watchPictures(onChange: () => void): () => void {
  const watching = new AbortController();
  // These events do not bubble, so they are caught in the capture phase.
  const options = { capture: true, signal: watching.signal };
  for (const event of ['load', 'error']) document.addEventListener(event, onChange, options);
  return () => watching.abort();
}

function usePictureCount(test: (picture: HTMLImageElement) => boolean): number | undefined {
  return useSyncExternalStore(
    watchPictures,
    () => Array.from(document.images).filter(test).length,
    () => undefined,
  );
}

/** How many of the page's images are loading or have failed. Undefined before hydration. */
export function usePictures(): Record<'loading' | 'failed', number | undefined> {
  return {
    loading: usePictureCount(({ complete }) => !complete),
    failed: usePictureCount(({ complete, naturalWidth }) => complete && naturalWidth === 0),
  };
}
