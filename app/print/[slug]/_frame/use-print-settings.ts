import { parseAsString, useQueryStates } from 'nuqs';
import { useTransition } from 'react';

const PARSERS = { part: parseAsString, stock: parseAsString, start: parseAsString };

type Settings = Record<keyof typeof PARSERS, string | null>;

export interface PrintSettings extends Settings {
  /** True while the pages shown still use the previous settings. */
  isChanging: boolean;
  change: (settings: Partial<Settings>) => void;
}

/** The settings live in the address, and the server lays the pages out again when they change. */
export function usePrintSettings(): PrintSettings {
  const [isChanging, startTransition] = useTransition();
  const [settings, setSettings] = useQueryStates(PARSERS, { shallow: false, startTransition });
  return { ...settings, isChanging, change: (changes) => void setSettings(changes) };
}
