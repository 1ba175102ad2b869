import type { QueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';

const CONTROLS = 'a, button, input, label, summary, [role=menuitem], [role=option]';

interface Click {
  control: Element | null;
  /** Compared too, because React may reuse a button's element for a different button. */
  wording: string;
}

function readClick({ target }: Event): Click {
  const nearest = target instanceof Element ? target.closest(CONTROLS) : null;
  // A click on a label counts as a click on its control.
  const control = nearest instanceof HTMLLabelElement ? nearest.control : nearest;
  return { control, wording: `${control?.ariaLabel ?? ''} ${control?.textContent ?? ''}` };
}

function drop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * The second click of a double click lands on whatever the first one put under the pointer. It is
 * ignored unless it hits the same control and the first click wrote nothing, so "Next" can still be
 * clicked quickly.
 */
export function useDoubleClickGuard(queries: QueryClient): void {
  useEffect(() => {
    let first: Click | undefined;
    function guardClick(event: MouseEvent): void {
      const click = readClick(event);
      if (event.detail <= 1) first = click;
      else if (click.control !== first?.control || click.wording !== first.wording) drop(event);
    }
    // Holding Enter down repeats the click, and needs the same guard.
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
