import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { createServer } from 'node:https';
import { emailOf, PASSWORD, signIn, userCommand } from './support/accounts.ts';
import { expect, test } from './support/own-vitrine.ts';
import { button, dialog, expectAccessible, field, pane, row, total } from './support/screen.ts';
import { run, serve } from './support/vitrine.ts';

async function addPerson(page, opener, role, confirm) {
  await button(page, opener).click();
  await field(page, 'Email').fill(emailOf(role));
  await field(page, 'Password').fill(PASSWORD);
  await button(dialog(page, opener), confirm).click();
  await expect(field(page, `Role of ${emailOf(role)}`)).toHaveValue(role);
}

test('an owner turns sign-in on, and manages people and tokens', async ({
  page,
  request,
  dataDir,
}) => {
  const server = await serve(dataDir);
  const api = `${server.url}/api/v1/collections`;
  try {
    await request.post(api, { data: { name: 'Coins' } });
    await request.post(`${api}/coins/items`, { data: { name: 'Denarius' } });
    const response = await page.goto(`${server.url}/account`, { waitUntil: 'networkidle' });
    expect(response.headers()['content-security-policy']).toMatch(
      /script-src 'self' 'nonce-[^' ]+';/,
    );
    await addPerson(page, 'Create the first owner', 'owner', 'Turn sign-in on');
    await addPerson(page, 'Add a person', 'viewer', 'Add');
    await field(page, `Role of ${emailOf('owner')}`).selectOption('editor');
    await expect(page.getByText('That would leave no owner')).toBeVisible();

    for (const [opener, confirm] of [
      ['Add a person', 'Add'],
      ['Create a token', 'Create'],
    ]) {
      const refused = dialog(page, opener).locator('[aria-invalid=true]');
      await button(page, opener).click();
      await button(dialog(page, opener), confirm).click();
      await expect(refused.first()).toBeVisible();
      await button(page, 'Cancel').click();
      await button(page, opener).click();
      await expect(dialog(page, opener)).toBeVisible();
      await expect(refused).toHaveCount(0);
      await button(page, 'Cancel').click();
    }

    await button(page, 'Create a token').click();
    await field(page, 'Name').fill('Reports');
    await button(page, 'Create').click();
    const headers = { authorization: `Bearer ${await page.getByText(/^vitrine_/).textContent()}` };
    await expectAccessible(page);
    expect((await request.get(api)).headers()['www-authenticate']).toBe('Bearer');
    expect((await request.get(api, { headers })).status()).toBe(200);
    expect((await request.post(api, { headers, data: { name: 'No' } })).status()).toBe(403);
    await button(page, 'Revoke Reports').click();
    await expect.poll(async () => (await request.get(api, { headers })).status()).toBe(401);

    await button(page, `Signed in as ${emailOf('owner')}`).click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await expect(page).toHaveURL(/sign-in/);
    await page.goto(`${server.url}/collections/coins?q=den`);
    await signIn(page, 'viewer', 'not the password');
    await expect(page.getByText('the password is wrong')).toBeVisible();
    await expectAccessible(page);
    await signIn(page, 'viewer');
    await expect(total(page)).toHaveText('1 item');
    await expect(button(page, `Signed in as ${emailOf('viewer')}`)).toBeVisible();
    await row(page, 'Denarius').click();
    await expect(page).toHaveURL(/q=den/);
    await expect(button(pane(page), 'History')).toBeVisible();
    await expect(page.getByRole('button', { name: /^(Edit|Add item|Add pictures)$/ })).toHaveCount(
      0,
    );

    await userCommand(dataDir, ['passwd', emailOf('viewer')], 'another password');
    await page.reload();
    await expect(page).toHaveURL(/sign-in/);
    expect((await run(dataDir, ['user', 'remove', emailOf('owner')])).status).toBe(1);
    expect((await run(dataDir, ['user', 'list'])).stdout).toBe(
      `${emailOf('owner')}\towner\n${emailOf('viewer')}\tviewer\n`,
    );
  } finally {
    await server.stop();
  }
});

test.describe('behind a TLS proxy that rewrites the host', () => {
  test.use({ ignoreHTTPSErrors: true });

  test('signing in and editing work, and another origin is refused', async ({
    page,
    request,
    folder,
    dataDir,
  }) => {
    const pem = `${folder}/proxy.pem`;
    const selfSigned = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -days 1'.split(' ');
    execFileSync('openssl', [...selfSigned, '-keyout', `${pem}.key`, '-out', pem], {
      stdio: 'ignore',
    });
    const proxy = createServer({ cert: readFileSync(pem), key: readFileSync(`${pem}.key`) }).listen(
      0,
      '127.0.0.1',
    );
    await once(proxy, 'listening');
    const publicUrl = `https://127.0.0.1:${proxy.address().port}`;

    await userCommand(dataDir, ['add', emailOf('owner'), '--role', 'owner']);
    const server = await serve(dataDir, { VITRINE_PUBLIC_URL: publicUrl });
    proxy.on('request', (incoming, outgoing) => {
      const headers = {
        ...incoming.headers,
        host: new URL(server.url).host,
        'x-forwarded-for': '192.0.2.7',
      };
      const sent = forward(
        server.url + incoming.url,
        { method: incoming.method, headers },
        (answer) => {
          answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
        },
      );
      incoming.pipe(sent.on('error', () => outgoing.destroy()));
    });
    try {
      await page.goto(publicUrl);
      await signIn(page, 'owner');
      await page.waitForURL(`${publicUrl}/`, { waitUntil: 'networkidle' });
      await button(page, 'New collection').click();
      await field(page, 'Name').fill('Shared');
      await button(page, 'Create').click();
      await expect(page).toHaveURL(`${publicUrl}/collections/shared`);

      const [cookie] = await page.context().cookies();
      expect(cookie).toMatchObject({ secure: true, httpOnly: true, sameSite: 'Lax' });
      const headers = { cookie: `${cookie.name}=${cookie.value}`, origin: 'https://example.test' };
      expect((await request.post(`${server.url}/api/v1/collections`, { headers })).status()).toBe(
        403,
      );
    } finally {
      await page.close();
      proxy.close().closeAllConnections();
      await server.stop();
    }
  });
});
