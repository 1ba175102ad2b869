/**
 * An item's custom values, by field key. A yes/no value is a boolean and all others are strings:
 * a number is an exact decimal such as `5.90`, and a date is `2021-02-04`, with no time zone.
 * A value that is not set has no key.
 */
export type CustomValues = Record<string, string | boolean>;
