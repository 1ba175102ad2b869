import { exactDecimal } from '#lib/basics/money/json-number.ts';
import type { Cell } from './table.ts';

type JsonObject = Record<string, unknown>;

/** Anything deeper is kept as JSON text. */
const DEEPEST_COLUMN = 4;

/** The keys that give the name of an object in a list, such as an image or a tag. */
const NAMING_KEYS = ['fileName', 'path', 'url'];

/** Node has this, but TypeScript's library does not know it yet. */
const { rawJSON } = JSON as JSON & { rawJSON: (text: string) => unknown };

/** A number with every digit that the file gives it. */
export class JsonNumber {
  readonly decimal: string;

  constructor(written: string) {
    this.decimal = exactDecimal(written);
  }

  toJSON(): unknown {
    return rawJSON(this.decimal);
  }
}

export function isJsonObject(value: unknown): value is JsonObject {
  if (value instanceof JsonNumber) return false;
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Flattens an object to headers and cells: `{custom: {grade: "VF"}}` has `custom.grade`. */
export function* jsonCells(object: JsonObject, parents: string[] = []): Generator<[string, Cell]> {
  for (const [key, value] of Object.entries(object)) {
    const keys = [...parents, key];
    // Custom fields may well be called `amount` and `currency`.
    const money = key === 'custom' ? undefined : jsonMoney(value);
    if (!money && isJsonObject(value) && keys.length < DEEPEST_COLUMN) {
      yield* jsonCells(value, keys);
    } else {
      yield [keys.join('.'), money ?? toCell(value)];
    }
  }
}

function toCell(value: unknown): Cell {
  if (value instanceof JsonNumber)
    return { kind: 'number', text: value.decimal, value: value.decimal };
  if (!Array.isArray(value)) return toText(value);

  return listCell(value.map((entry) => toText(entryName(entry))));
}

export function listCell(entries: string[]): Cell {
  const values = entries.filter((text) => text !== '');
  return values.length === 0 ? '' : { kind: 'list', text: values.join('; '), values };
}

/** `{amount, currency}` is one value, and its amount always has a decimal point. */
function jsonMoney(value: unknown): Cell | undefined {
  if (!isJsonObject(value)) return undefined;
  const { amount, currency, ...others } = value;
  if (amount === undefined || Object.keys(others).length > 0) return undefined;

  return moneyCell(toText(amount).trim(), toText(currency));
}

export function moneyCell(digits: string, currency: string): Cell {
  const text = digits === '' ? '' : `${digits} ${currency}`.trim();
  return /^\d+(\.\d+)?$/.test(digits) ? { kind: 'number', text, value: digits } : text;
}

function entryName(entry: unknown): unknown {
  if (!isJsonObject(entry)) return entry;
  const values = Object.values(entry);
  if (values.length === 1) return values[0];
  return NAMING_KEYS.map((key) => entry[key]).find((name) => typeof name === 'string') ?? entry;
}

function toText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof JsonNumber) return value.decimal;
  if (typeof value !== 'string') return JSON.stringify(value);
  // JSON can spell characters that no database stores.
  return value.trim() === '' ? '' : value.toWellFormed().replaceAll('\0', '\uFFFD');
}
