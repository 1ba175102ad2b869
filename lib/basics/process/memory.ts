import { setFlagsFromString } from 'node:v8';

/**
 * With memory to spare, V8 lets garbage grow to several times what is in use. Collecting it sooner
 * keeps a long import or export near its true size, and sets no ceiling for work that needs more.
 */
export function collectGarbageSooner(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
