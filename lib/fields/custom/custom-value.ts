import type { CustomValues } from '#entities/custom-values.ts';
import type { Money } from '#lib/basics/money/money.ts';

export type { CustomValues };

export type CustomValue = CustomValues[string];

/** A key such as `constructor` must not find what every object inherits. */
export function customValueOf<Value>(
  values: Record<string, Value>,
  key: string,
): Value | undefined {
  return Object.hasOwn(values, key) ? values[key] : undefined;
}

export function isMoneyValue(value: unknown): value is Money {
  return typeof value === 'object' && value !== null && 'amount' in value;
}
