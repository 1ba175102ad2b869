/** Every PostgreSQL advisory lock that Vitrine takes, in one place so that no two collide. */
export const ADVISORY_LOCKS = {
  embeddedServerUse: 0x56_49_54_01,
  migrations: 0x56_49_54_02,
} as const;
