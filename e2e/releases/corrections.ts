/** The schema of a value that has any of these types, or is null. */
function nullOr(...schemas) {
  return JSON.stringify({ anyOf: [{ anyOf: schemas }, { type: 'null' }] });
}

const ofTypes = (...types) => types.map((type) => ({ type }));

/**
 * Where Vitrine now answers differently on purpose. In the recorded JSON of the probes that match,
 * the text or pattern `was` is expected to be `is`. A recording itself is never edited.
 */
export const CORRECTIONS = [
  {
    reason: 'A custom field of any type has a facet. All but choice and yes/no were refused.',
    releases: ['7c9460e'],
    probes: /facets\?facets=custom\.(weight|bought|link|shelf)$/,
    was: /^.*takes choice and yes\/no fields.*$/g,
    is: '{"status":200,"content-type":"application/json","body":{"total":31}}',
  },
  {
    reason: 'An import tidies text by the same rule as an edit, so a name has one line.',
    releases: ['7c9460e'],
    probes: /items\.jsonl|second\/export/,
    was: '"name":"Two\\nlines"',
    is: '"name":"Two lines"',
  },
  {
    reason: 'A JSON number keeps every digit. It was cut to 15.',
    releases: ['7c9460e'],
    probes: /12345678901234567890\.5/,
    was: '"weight":"12345678901234600000"',
    is: '"weight":"12345678901234567890.5"',
  },
  {
    reason: 'A JSON number keeps every digit. Only a price still drops the error of a float.',
    releases: ['7c9460e'],
    probes: /'weight':0\.30000000000000004/,
    was: '"weight":"0.3"',
    is: '"weight":"0.30000000000000004"',
  },
  {
    reason: 'The 404 for an item in the trash names the cause.',
    releases: ['7c9460e'],
    probes: /after the deletion/,
    was: 'There is no item with the id 37.',
    is: '“Renamed” is in the trash.',
  },
  {
    reason:
      'The address on a label leads to its item even in the trash, and not to "Item not found".',
    releases: ['7c9460e'],
    probes: /^GET \/items\/\{item\} \(after the deletion/,
    was: '{"status":200,"content-type":"text/html; charset=utf-8","body":{"shows":[]}}',
    is: '{"status":307,"location":"/collections/cabinet?item=37"}',
  },
  {
    reason: 'The second place for backups shares this refusal, and its folder need not be shared.',
    releases: ['7c9460e'],
    probes: /VITRINE_SHARED_DIR/,
    was: 'Choose a shared folder or a bucket.',
    is: 'Choose a folder or a bucket.',
  },
  {
    reason: 'A refusal that the browser shows too says "picture", as the rest of the screen does.',
    releases: ['7c9460e'],
    probes: /\/images/,
    was: /(?<=with the |such |HEIC )image/g,
    is: 'picture',
  },
  {
    reason: 'The home page shows every collection, and no longer leads to the newest.',
    releases: ['7c9460e'],
    probes: /^GET \/$/,
    was: '{"status":307,"location":"/collections/cabinet"}',
    is: '{"status":200}',
  },
  {
    reason: 'A group can be of a money field.',
    releases: ['7c9460e'],
    probes: /openapi/,
    was: /\{"type":\["string","boolean","null"\]\}(?=\},"count")/g,
    is: nullOr(...ofTypes('string', 'boolean', 'object')),
  },
  {
    reason: 'A custom value can be a list or money.',
    releases: ['7c9460e'],
    probes: /openapi/,
    was: '"additionalProperties":{"type":["string","boolean","null"]}',
    is: `"additionalProperties":${nullOr(...ofTypes('string', 'boolean', 'array', 'object'))}`,
  },
  {
    reason: 'A write can send a list or money.',
    releases: ['7c9460e'],
    probes: /openapi/,
    was: '"additionalProperties":{"type":["string","number","boolean","null"]}',
    is: `"additionalProperties":${nullOr(...ofTypes('string', 'number', 'boolean', 'array', 'object'))}`,
  },
  {
    reason: 'The measure of a money field has an amount for each currency.',
    releases: ['7c9460e'],
    probes: /openapi/,
    was: /(?<=Custom":\{"type":"object","propertyNames":\{"type":"string"\},"additionalProperties":\{"anyOf":\[).*?"\}/g,
    is: '{"anyOf":[$&,{"type":"object"}]}',
  },
];
