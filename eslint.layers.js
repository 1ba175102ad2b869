// The source's folders in order, lowest first. Each may import only from those before it, so there
// can be no cycle. A new folder cannot be imported until it has its place here.

const LAYERS = {
  basics: `limits.ts records.ts roles.ts loopback.ts query-id.ts text errors progress.ts limited-body.ts slug.ts
           process settings money dates countries pictures parameters`,
  fields: 'types custom item',
  storage: 'files migrations database images rollups terms columns search-index',
  reads:
    'collections projections filters paging items facets values search statistics views layouts',
  writes:
    'operations collections custom-fields saved-views editing terms values trash bulk undo history',
  features: 'accounts backup startup empty-trash check import convert export print sample',
};

const LIB = [
  ...Object.entries(LAYERS).flatMap(([layer, names]) =>
    names.split(/\s+/).map((name) => `${layer}/${name}`),
  ),
  'server',
  'cli',
];

/** The parts of a collection's pages, in `app/collections/[slug]`. */
const COLLECTION_PARTS =
  `_state _grid _search _top-bar _saved-views _facets _edit _pictures _detail _bulk
  _print _cells _table _gallery _browser`.split(/\s+/);

const IN_ORDER = 'A folder imports only from those before it in eslint.layers.js.';

const NO_ENTITIES = {
  regex: '^(#|(\\.\\./)+)entities/',
  message: 'Entities stay behind lib/: ask it for a projection.',
};

const BROWSER_SAFE = {
  regex: '^(node:|kysely$|pg$|@mikro-orm/|#entities/)',
  allowTypeImports: true,
  message: 'lib/fields runs in the browser too.',
};

function forbidImports(files, patterns) {
  // The first rule does not see `import()`. A selector's pattern cannot hold a plain slash.
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }));
  return {
    files: [files],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  };
}

function libRules(folder, place) {
  const allowed = LIB.slice(0, place + 1).join('|');
  const patterns = [
    { regex: `^#(app/|lib/(?!(${allowed})(/|$)))`, message: IN_ORDER },
    ...(folder.startsWith('fields/') ? [BROWSER_SAFE] : []),
  ];
  // A relative path out of the folder would slip past the pattern above.
  const leaving = (start) => ({
    regex: `^${start}.*\\.ts$`,
    message: 'Import another folder by #lib/.',
  });
  if (folder.endsWith('.ts')) return forbidImports(`lib/${folder}`, [...patterns, leaving('\\.')]);
  return [0, 1, 2].map((depth) =>
    forbidImports(`lib/${folder}/${'*/'.repeat(depth)}*`, [
      ...patterns,
      leaving('\\.\\./'.repeat(depth + 1)),
    ]),
  );
}

function collectionPartRules(part, place) {
  const allowed = COLLECTION_PARTS.slice(0, place + 1).join('|');
  const later = { regex: `^(\\.\\./)+(?!(${allowed})/)[^./]+/`, message: IN_ORDER };
  return forbidImports(`app/collections/*/${part}/**`, [NO_ENTITIES, later]);
}

export const layers = [
  forbidImports('entities/**', [
    { regex: '^(#|(\\.\\./)+)(app|lib)/', message: 'Imports run one way: app, lib, entities.' },
  ]),
  ...LIB.flatMap(libRules),
  forbidImports('app/**', [NO_ENTITIES]),
  ...COLLECTION_PARTS.map(collectionPartRules),
];
