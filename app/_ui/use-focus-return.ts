import { useEffect, useLayoutEffect, useRef } from 'react';

function isFocusLost(): boolean {
  return document.activeElement === document.body;
}

/**
 * If the component unmounts while it has the focus, the focus returns to the element that had it
 * before. If that element is gone too, the focus goes to `fallbackId`.
 */
export function useFocusReturn(fallbackId: string): void {
  const origin = useRef<Element>(null);
  useLayoutEffect(() => {
    origin.current = document.activeElement;
  }, []);
  useEffect(
    () => () => {
      for (const place of [origin.current, document.getElementById(fallbackId)]) {
        if (isFocusLost() && place instanceof HTMLElement) place.focus({ preventScroll: true });
      }
    },
    [fallbackId],
  );
}
