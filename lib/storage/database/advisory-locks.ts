/** Every PostgreSQL advisory lock that Vitrine takes, in one place so that no two collide. */
export const ADVISORY_LOCKS = {
  embeddedServerUse: 0x56_49_54_01,
  migrations: 0x56_49_54_02,
  /** Held in shared mode to write or copy image files, and exclusively to delete them. */
  imageFiles: 0x56_49_54_03,
  automaticBackups: 0x56_49_54_04,
  /** Only shows that an import is under way. Nobody waits for it. */
  runningImport: 0x56_49_54_05,
  collations: 0x56_49_54_06,
  backupCopies: 0x56_49_54_07,
  /** Held in shared mode by every operation, and exclusively by one that converts a field. */
  fieldTypes: 0x56_49_54_08,
} as const;
