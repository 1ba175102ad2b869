import { access } from './access.ts';
import * as commands from './commands.ts';
import { get } from './fields.ts';
import { pages } from './pages.ts';
import * as reads from './reads.ts';
import { writes } from './writes.ts';

/**
 * Everything that a release is asked, in order, on one server that starts empty. Each topic is one
 * file of a recording. Earlier recordings rely on the data being as it was, so never change or
 * remove a probe, and put one that writes in a new topic at the end.
 *
 * A probe is a `request` (with `body`, `text`, `upload` or `headers`) or a `command` (with `env`,
 * `input`, or a `file` that it writes). `{name}` stands for a value that `ask.ts` provides, or that an
 * earlier probe has kept with `save`. A `note` tells two like probes apart.
 */
export const TOPICS = [
  { name: 'first-import', probes: commands.firstImport },
  { name: 'usage', probes: commands.usage, inAnyOrder: true },
  { name: 'previews', probes: commands.previews, inAnyOrder: true },
  { name: 'settings', probes: commands.settings, inAnyOrder: true },
  { name: 'export-commands', probes: commands.exportCommands, inAnyOrder: true },
  { name: 'openapi', probes: [get('/api/v1/openapi.json')] },
  { name: 'fields', probes: reads.fields, inAnyOrder: true },
  { name: 'sorts', probes: reads.sorts },
  { name: 'filters', probes: reads.filters, inAnyOrder: true },
  { name: 'facets', probes: reads.facets, inAnyOrder: true },
  { name: 'statistics', probes: reads.statistics, inAnyOrder: true },
  { name: 'exports', probes: reads.exports, inAnyOrder: true },
  { name: 'pages', probes: pages, inAnyOrder: true },
  { name: 'writes', probes: writes },
  { name: 'imports', probes: commands.imports },
  { name: 'backups', probes: commands.backups },
  { name: 'access', probes: access },
];
