import { useEffect, useState } from 'react';

const NOTICEABLE_MS = 150;

/**
 * True once the condition has held long enough to be worth showing. A delayed CSS transition would
 * look the same, but makes the browser repaint at once, while the response is arriving.
 */
export function useDelayedFlag(condition: boolean): boolean {
  const [hasLasted, setHasLasted] = useState(false);
  useEffect(() => {
    if (!condition) return undefined;
    const timer = setTimeout(() => setHasLasted(true), NOTICEABLE_MS);
    return () => {
      clearTimeout(timer);
      setHasLasted(false);
    };
  }, [condition]);
  return condition && hasLasted;
}
