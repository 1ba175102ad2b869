import type { CustomValues } from '#entities/custom-values.ts';

export type { CustomValues };

export type CustomValue = CustomValues[string];

/** A key such as `constructor` must not find what every object inherits. */
export function customValueOf<Value>(
  values: Record<string, Value>,
  key: string,
): Value | undefined {
  return Object.hasOwn(values, key) ? values[key] : undefined;
}
