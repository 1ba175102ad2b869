import { text } from 'node:stream/consumers';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Command, Option } from 'commander';
import { Problem } from '#lib/basics/errors/problem.ts';
import { type Role, ROLES } from '#lib/basics/roles.ts';
import { readSettings } from '#lib/basics/settings/settings.ts';
import type * as people from '#lib/features/accounts/people.ts';

interface UserFlags {
  role: Role;
  passwordStdin?: boolean;
}

/** The password is never an argument, which other users and the shell's history could see. */
async function readPassword({ passwordStdin }: UserFlags): Promise<string> {
  if (passwordStdin) return (await text(process.stdin)).replace(/\r?\n$/, '');
  if (!process.stdin.isTTY)
    throw new Problem(
      'malformed',
      'There is no terminal to ask for the password: use --password-stdin.',
    );

  const { default: prompt } = await import('@inquirer/password');
  const ask = (message: string): Promise<string> =>
    prompt({ message }, { output: process.stderr }).catch(() => {
      throw new Problem('conflict', 'Cancelled.');
    });
  const password = await ask('Password:');
  if (password !== (await ask('The same again:')))
    throw new Problem('invalid', 'The passwords differ.');
  return password;
}

/** Loads the database code late, so that --help does not wait for it. */
async function withPeople(
  work: (accounts: typeof people, em: EntityManager) => Promise<string[]>,
): Promise<void> {
  const { openStorage } = await import('#lib/features/startup/open-storage.ts');
  const { openContext } = await import('#lib/storage/database/context.ts');
  await using storage = await openStorage(readSettings());
  const lines = await work(
    await import('#lib/features/accounts/people.ts'),
    openContext(storage).em,
  );
  for (const line of lines) console.log(line);
}

async function add(email: string, flags: UserFlags): Promise<void> {
  const password = await readPassword(flags);
  await withPeople(async ({ addPerson }, em) => {
    const added = await addPerson(em, { email, role: flags.role, password });
    return [`Added ${added.email} as ${added.role}.`];
  });
}

async function changePassword(email: string, flags: UserFlags): Promise<void> {
  const password = await readPassword(flags);
  await withPeople(async ({ setPassword }, em) => {
    await setPassword(em, { email, password });
    return [`Changed the password of ${email}, and ended their sessions.`];
  });
}

function list(): Promise<void> {
  return withPeople(async ({ listPeople }, em) =>
    (await listPeople(em)).map(({ email, role }) => `${email}\t${role}`),
  );
}

function remove(email: string): Promise<void> {
  return withPeople(async ({ removePerson }, em) => {
    await removePerson(em, email);
    return [`Removed ${email}.`];
  });
}

export function userCommand(): Command {
  const fromStdin = (): Option =>
    new Option('--password-stdin', 'read the password from standard input');
  const role = new Option('--role <role>', 'what they may do').choices(ROLES).makeOptionMandatory();
  const user = new Command('user').description('manage the people who can sign in').exitOverride();
  user
    .command('add <email>')
    .description('add an account; the first must be an owner, and turns sign-in on')
    .addOption(role)
    .addOption(fromStdin())
    .action(add);
  user.command('list').description('print each account and its role').action(list);
  user
    .command('passwd <email>')
    .description('set a new password')
    .addOption(fromStdin())
    .action(changePassword);
  user
    .command('remove <email>')
    .description('remove an account, with its sessions and tokens')
    .action(remove);
  return user;
}
