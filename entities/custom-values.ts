/**
 * An item's custom values, by field key. A yes/no value is a boolean, money is an amount with its
 * currency, and a list is an array that is never empty. All others are strings: a number is an exact
 * decimal such as `5.90`, and a date is `2021-02-04`, with no time zone. A value that is not set has
 * no key.
 */
export type CustomValues = Record<
  string,
  string | boolean | string[] | { amount: string; currency: string }
>;
