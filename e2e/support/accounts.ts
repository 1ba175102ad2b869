import { button, field } from './screen.ts';
import { launch } from './vitrine.ts';

export const PASSWORD = 'a long password';
export const emailOf = (role) => `${role}@example.test`;

export function userCommand(dataDir, args, password = PASSWORD, env = {}) {
  const { child, ended } = launch(dataDir, ['user', ...args, '--password-stdin'], env);
  child.stdin.end(`${password}\n`);
  return ended;
}

export async function signIn(page, role, password = PASSWORD): Promise<void> {
  await button(page, 'Sign in').click({ trial: true });
  await field(page, 'Email').fill(emailOf(role));
  await field(page, 'Password').fill(password);
  await button(page, 'Sign in').click();
}
