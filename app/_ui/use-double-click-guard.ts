import type { QueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';

const CONTROLS = 'a, button, input, label, summary, [role=menuitem], [role=option]';

interface Click {
  control: Element | null;
  /** React may keep a button's element and give it another job. */
  wording: string;
}

function readClick({ target }: Event): Click {
  const nearest = target instanceof Element ? target.closest(CONTROLS) : null;
  // A label passes its click on.
  const control = nearest instanceof HTMLLabelElement ? nearest.control : nearest;
  return { control, wording: `${control?.ariaLabel ?? ''} ${control?.textContent ?? ''}` };
}

function drop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * The second click of a double click lands on whatever the first has put under the pointer. It counts
 * only on the very same control, and only if the first wrote nothing, so "Next" can still be hurried.
 */
export function useDoubleClickGuard(queries: QueryClient): void {
  useEffect(() => {
    let first: Click | undefined;
    function guardClick(event: MouseEvent): void {
      const click = readClick(event);
      if (event.detail <= 1) first = click;
      else if (click.control !== first?.control || click.wording !== first.wording) drop(event);
    }
    // A held Enter presses again and again in the same way.
    function guardKey(event: KeyboardEvent): void {
      if (event.repeat && event.key === 'Enter' && readClick(event).control !== null) drop(event);
    }
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener('click', guardClick, options);
    window.addEventListener('keydown', guardKey, options);
    const unsubscribe = queries.getMutationCache().subscribe(({ type }) => {
      if (type === 'added') first = undefined;
    });
    return () => {
      listening.abort();
      unsubscribe();
    };
  }, [queries]);
}
