import { useEffect, useLayoutEffect, useRef } from 'react';

function isFocusLost(): boolean {
  return document.activeElement === document.body;
}

/**
 * For a part of the page that comes and goes. If it takes the focus with it, the focus goes back to
 * where it was when the part came. If that place is gone too, it goes to the element with the id.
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
