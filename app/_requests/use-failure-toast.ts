import { Toast } from '@base-ui/react/toast';
import { useEffect, useRef } from 'react';

export const TOAST_MS = 10_000;

export function useFailureToast(): (message: string) => void {
  const toasts = Toast.useToastManager();
  return (title) =>
    void toasts.add({ title, type: 'failure', priority: 'high', timeout: TOAST_MS });
}

/** For a component that shows its own failures: tells of one that comes after it has gone. */
export function useLateFailureToast(): (message: string) => void {
  const tell = useFailureToast();
  const isMounted = useRef(false);
  useEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
    };
  }, []);
  return (message) => {
    if (!isMounted.current) tell(message);
  };
}
