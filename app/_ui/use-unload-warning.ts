import { useEffect } from 'react';

/** Has the browser ask before the tab is closed or reloaded. */
export function useUnloadWarning(hasUnsaved: boolean): void {
  useEffect(() => {
    const warn = (event: Event): void => event.preventDefault();
    if (hasUnsaved) window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [hasUnsaved]);
}
