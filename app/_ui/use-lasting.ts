import { useEffect, useState } from 'react';

const NOTICEABLE_MS = 150;

/**
 * True once the condition has lasted long enough to be worth showing. A delayed CSS transition
 * would do the same, but has the browser repaint at once, just as the answer is on its way.
 */
export function useLasting(condition: boolean): boolean {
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
