import { CatalogueMigration } from './0001-catalogue.ts';
import { HistoryMigration } from './0002-history.ts';
import { AccountsMigration } from './0003-accounts.ts';
import { SpeedMigration } from './0004-speed.ts';
import { SavedViewsMigration } from './0005-saved-views.ts';
import { SharedImportsMigration } from './0006-shared-imports.ts';
import { SortIndexesMigration } from './0007-sort-indexes.ts';
import { HistoryOfItemsMigration } from './0008-history-of-items.ts';
import { ReplicaIdentityMigration } from './0009-replica-identity.ts';
import { OpenFieldTypesMigration } from './0010-open-field-types.ts';
import { LayoutsMigration } from './0011-layouts.ts';
import { RelevanceMigration } from './0012-relevance.ts';
import { LastImportMigration } from './0013-last-import.ts';

/** In order. A released migration is never edited: a change is a new one at the end. */
export const migrationsList = [
  { name: '0001-catalogue', class: CatalogueMigration },
  { name: '0002-history', class: HistoryMigration },
  { name: '0003-accounts', class: AccountsMigration },
  { name: '0004-speed', class: SpeedMigration },
  { name: '0005-saved-views', class: SavedViewsMigration },
  { name: '0006-shared-imports', class: SharedImportsMigration },
  { name: '0007-sort-indexes', class: SortIndexesMigration },
  { name: '0008-history-of-items', class: HistoryOfItemsMigration },
  { name: '0009-replica-identity', class: ReplicaIdentityMigration },
  { name: '0010-open-field-types', class: OpenFieldTypesMigration },
  { name: '0011-layouts', class: LayoutsMigration },
  { name: '0012-relevance', class: RelevanceMigration },
  { name: '0013-last-import', class: LastImportMigration },
];
