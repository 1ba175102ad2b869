import { format } from 'node:util';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { editCollection } from '#lib/writes/collections/edit-collection.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { captureSql } from '#testing/capture-sql.ts';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { identify } from './identify.ts';
import { addPerson, listPeople, removePerson, setPassword, setRole } from './people.ts';
import { endSession, startSession } from './sessions.ts';
import { createToken, listTokens, revokeToken } from './tokens.ts';

const context = await testStorage();
const { em, pool } = context;
const password = 'café au lait';
const [owner, editor] = ['owner', 'editor'].map((role) => ({
  email: `${role}@example.test`,
  role,
  password,
}));
const signIn = (person, address = '127.0.0.1') => startSession(em, person, address);
const kindOf = async (secrets) => (await identify(em, secrets)).kind;

beforeEach(async () => {
  await pool.query('truncate account, password_attempt cascade');
  await addPerson(em, owner);
  await addPerson(em, editor);
});

it('needs no sign-in until the first account, which must be an owner’s', async () => {
  await pool.query('truncate account cascade');
  await expect(addPerson(em, editor)).rejects.toThrow('Add an owner first');
  expect(await kindOf({})).toBe('personal');
  await addPerson(em, owner);
  expect(await kindOf({})).toBe('stranger');
});

it('signs in whatever the case of the address and the form of an accent', async () => {
  const session = await signIn({
    email: ' Editor@Example.test',
    password: password.normalize('NFD'),
  });
  expect(await identify(em, { session })).toEqual({
    kind: 'session',
    email: editor.email,
    role: 'editor',
  });
});

it('gives one answer for a wrong password and an unknown address', async () => {
  const wrong = await signIn({ ...owner, password: 'wrong' }).catch((error) => error);
  await expect(signIn({ ...owner, email: 'nobody@example.test' })).rejects.toEqual(wrong);
  // Not `signed-out`, which a page takes for the end of its session.
  expect(wrong.kind).toBe('forbidden');
});

it('stores no password, session or token as it is', async () => {
  const secrets = [
    password,
    await signIn(owner),
    await createToken(em, owner.email, { name: 'T', access: 'read' }),
  ];
  const { rows } = await pool.query(
    'select to_json(account) a, to_json(session) s, to_json(api_token) t from account, session, api_token',
  );
  expect(rows[0].a.password_hash).toMatch(/^\$argon2id\$/);
  expect(secrets.filter((secret) => JSON.stringify(rows).includes(secret))).toEqual([]);
});

it.each([
  ['sign-out', (session) => endSession(em, session)],
  ['a new password', () => setPassword(em, { ...editor, password: 'another one' })],
  ['removal', () => removePerson(em, editor.email)],
  [
    'expiry',
    () =>
      pool.query(
        `update session set expires_at = now() from account where id = account_id and role = 'editor'`,
      ),
  ],
])('ends a session on %s, and nobody else’s', async (_, end) => {
  const [session, other] = [await signIn(editor), await signIn(owner)];
  await end(session);
  expect([await kindOf({ session }), await kindOf({ session: other })]).toEqual([
    'stranger',
    'session',
  ]);
});

it('keeps the last owner, even when two remove each other at once', async () => {
  await expect(setRole(em, { ...owner, role: 'viewer' })).rejects.toThrow('no owner');
  await setRole(em, { ...editor, role: 'owner' });
  await Promise.allSettled([owner, editor].map(({ email }) => removePerson(em.fork(), email)));
  expect(await listPeople(em)).toMatchObject([{ role: 'owner' }]);
});

it('allows ten tries at one account, though they come at once from many places', async () => {
  const tries = Array.from({ length: 14 }, (_, at) =>
    signIn({ ...owner, password: 'guess' }, `127.0.0.${at}`),
  );
  const kinds = (await Promise.allSettled(tries)).map(({ reason }) => reason.kind);
  expect(kinds.filter((kind) => kind === 'throttled')).toHaveLength(4);
  await expect(signIn(owner)).rejects.toThrow('Too many');
  await expect(signIn(editor)).resolves.toBeTypeOf('string');

  await pool.query(`update password_attempt set first_at = now() - interval '16 minutes'`);
  await expect(signIn(owner)).resolves.toBeTypeOf('string');
});

it('allows one place fifty tries across accounts', async () => {
  await pool.query(`insert into password_attempt (source, count) values ('127.0.0.9', 49)`);
  await expect(signIn({ ...owner, password: 'guess' }, '127.0.0.9')).rejects.toThrow('is wrong');
  await expect(signIn(editor, '127.0.0.9')).rejects.toThrow('Too many');
});

it('lets a token do no more than its access and its maker may, until it is revoked', async () => {
  const read = await createToken(em, owner.email, { name: 'Reader', access: 'read' });
  const write = await createToken(em, editor.email, { name: 'Writer', access: 'write' });
  const roleOf = async (token) => (await identify(em, { token })).role;
  expect([await roleOf(read), await roleOf(write)]).toEqual(['viewer', 'editor']);
  await setRole(em, { ...editor, role: 'viewer' });
  expect(await roleOf(write)).toBe('viewer');

  await revokeToken(em, (await listTokens(em))[0].id);
  expect(await kindOf({ token: read, session: await signIn(owner) })).toBe('stranger');
});

it('does not let an editor undo an owner’s change to a collection', async () => {
  const slug = await seed(context, []);
  const { operationId } = await editCollection(context, slug, { name: 'Kept', currency: 'EUR' });
  const undoing = undo({ ...context, role: 'editor', actor: editor.email }, operationId);
  await expect(undoing).rejects.toMatchObject({ kind: 'forbidden' });
});

it('writes no password hash into a statement, which a database server may log', async () => {
  const statements = await captureSql(async () => {
    await addPerson(em, { ...editor, email: 'new@example.test' });
    await setPassword(em, owner);
    await signIn(owner);
  });
  expect(statements.join()).toContain('password_hash');
  expect(statements.filter((text) => text.includes('argon2'))).toEqual([]);
});

it.each([
  ['account', () => setPassword(em, owner)],
  ['session', () => signIn(owner)],
  ['api_token', () => createToken(em, owner.email, { name: 'Script', access: 'read' })],
])('logs no hash when the database refuses a row of %s', async (table, write) => {
  await pool.query(`alter table ${table} add constraint refuses_all check (false) not valid`);
  const log = vi.spyOn(console, 'error').mockReturnValue();
  onTestFinished(async () => {
    log.mockRestore();
    await pool.query(`alter table ${table} drop constraint refuses_all`);
  });
  const { message } = await write().catch(toProblem);
  const shown = format(message, ...log.mock.calls.flat());
  expect(shown).toContain('refuses_all');
  expect(shown).not.toMatch(/argon2|[0-9a-f]{64}/);
});
