// A later version may add to an answer, but may not lose or change any of it.

/** Lists of names, which may grow, and whose order means nothing. */
const SETS = ['flags', 'commands', 'entries', 'enum', 'required'];

/** Objects whose keys are the user's data, so that one more key is a changed answer. */
const KEYED_BY_DATA = /^(custom|countryCodes|(sum|avg|min|max)[A-Z]\w*)$/;

/** What a refusal offers instead: `must be one of name, year or price`. It may grow too. */
const OFFERED =
  /(?<=one of |Use |(?:fields|choices) are )\w[\w.]*(?:, \w[\w.]*)*(?:,| or| and) \w+(?:\.\w+)*/;

const isObject = (value) => value !== null && typeof value === 'object';

function offersAsMuch(recorded, present) {
  if (typeof recorded !== 'string' || typeof present !== 'string') return false;
  const offered = (text) => OFFERED.exec(text)?.[0].split(/, | or | and /) ?? [];
  return (
    recorded.replace(OFFERED, '') === present.replace(OFFERED, '') &&
    offered(recorded).every((name) => offered(present).includes(name))
  );
}

/**
 * A sentence for each way in which the present answer falls short of the recorded one. With
 * `isExact`, a new key counts as well: `fields=` promises those fields and no others.
 */
export function differences(recorded, present, isExact = false, keys = []) {
  const key = keys.at(-1);
  const changed = [
    `${keys.join('.')} was ${JSON.stringify(recorded)}, and is ${JSON.stringify(present)}`,
  ];
  if (!isObject(recorded) || !isObject(present)) {
    return recorded === present || offersAsMuch(recorded, present) ? [] : changed;
  }
  if (Array.isArray(recorded) !== Array.isArray(present)) return changed;

  if (Array.isArray(recorded)) {
    if (SETS.includes(key)) return recorded.every((name) => present.includes(name)) ? [] : changed;
    // New columns may come between the old ones, which keep their order.
    const kept =
      key === 'columns' && !isExact ? present.filter((name) => recorded.includes(name)) : present;
    if (kept.length !== recorded.length) return changed;
    return recorded.flatMap((value, at) => differences(value, kept[at], isExact, [...keys, at]));
  }

  // Under `properties`, OpenAPI describes such an object, and holds no data.
  const isClosed =
    keys.length > 0 && (isExact || KEYED_BY_DATA.test(key)) && !keys.includes('properties');
  return Object.keys(isClosed ? { ...recorded, ...present } : recorded).flatMap((name) =>
    differences(recorded[name], present[name], isExact, [...keys, name]),
  );
}
