import type { Page } from 'playwright-core';
import { REFERENCE } from '../../harness/client';
import { emptyDatabase } from '../../harness/database';
import { eventually } from '../../harness/eventually';
import { serverOn } from '../../harness/server';
import { apiAt } from '../../harness/team';
import { expectAccessible, openPage, signIn, type Site, startSite } from '../../browser/harness';

let site: Site;
beforeAll(async () => {
  site = await startSite({ demo: true });
});

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const heading = (page: Page, name: string) => page.getByRole('heading', { name, level: 1 });

test('the printed link makes the first admin, who adds a user', async () => {
  const server = await serverOn(await emptyDatabase());
  const page = await openPage(server.url);
  await page.goto(server.setupLink!);
  await page.getByLabel('Name').fill('First admin');
  await page.getByLabel('Email').fill('first@example.test');
  await page.getByLabel('Password').fill('short');
  await button(page, 'Create the account').click();
  await page.getByText('Use at least 8 characters').waitFor();
  await expectAccessible(page);
  await page.getByLabel('Password').fill('several words long');
  await button(page, 'Create the account').click();

  await page.getByRole('link', { name: 'Users' }).click();
  await button(page, 'New user').click();
  const dialog = page.getByRole('dialog');
  const account = { email: 'second@example.test', password: 'other words again' };
  await dialog.getByLabel('Name').fill('Second user');
  await dialog.getByLabel('Email').fill(account.email);
  await dialog.getByLabel('Password').fill(account.password);
  await dialog.getByLabel('Engineer').check();
  await expectAccessible(page);
  await button(page, 'Save').click();
  await dialog.waitFor({ state: 'detached' });
  const { body } = await apiAt(server.url).post('/login', account).expect(200);
  expect(body.user.roles).toEqual(['sales', 'engineer']);

  await button(page, 'Actions for Second user').click();
  await page.getByRole('menuitem', { name: 'Disable' }).click();
  await page.getByRole('cell', { name: 'Disabled' }).waitFor();
  await apiAt(server.url, body.token).get('/customers').expect(401);
  await expectAccessible(page);
});

test("a pasted link survives signing in by keyboard, in the browser's language", async () => {
  const page = await site.newPage({ locale: 'es-ES', viewport: { width: 768, height: 1024 } });
  await page.goto('/customers?q=poleas');
  await heading(page, 'Iniciar sesión').waitFor();
  await page.keyboard.type(site.sales.email);
  await page.keyboard.press('Tab');
  await page.keyboard.type(`${site.sales.password}\n`);
  await heading(page, 'Clientes').waitFor();
  expect(await page.getByRole('searchbox').inputValue()).toBe('poleas');
  expect(await page.getByRole('note').textContent()).toMatch(/^Demo/);
  expect(await page.locator('html').getAttribute('lang')).toBe('es');
  await expectAccessible(page);

  await page.getByTitle('English').click();
  await page.goto('/users');
  await heading(page, 'No access').waitFor();
  expect(await page.getByRole('link', { name: 'Users' }).count()).toBe(0);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await page.evaluate('document.activeElement.tagName')).toBe('MAIN');

  await button(page, 'Account: sales').click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await heading(page, 'Sign in').waitFor();
  expect((await page.request.get('/api/v1/customers')).status()).toBe(401);
});

test('a user changes their password, and makes and revokes an API token', async () => {
  const user = await site.hire('careful');
  const page = await site.newPage();
  await signIn(page, user);
  await page.goto('/account');
  await page.getByLabel('Current password').fill(user.password);
  await page.getByLabel('New password').fill('a better password');
  await button(page, 'Change the password').click();
  await page.getByText('Your password is changed.').waitFor();
  await site.nobody.post('/login', { email: user.email, password: 'a better password' }).expect(200);

  await button(page, 'New API token').click();
  await page.getByLabel('Name').fill('ERP');
  await page.keyboard.press('Enter');
  const erp = apiAt(site.server.url, await page.getByRole('textbox', { name: 'Token' }).inputValue());
  await erp.get('/customers').expect(200);
  await button(page, 'Done').click();
  await expectAccessible(page);
  await button(page, 'Revoke ERP').click();
  await button(page, 'Revoke').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await erp.get('/customers').expect(401);
});

test('neither a lost connection nor an expired login loses what was typed', async () => {
  const page = await site.newPage();
  await signIn(page, 'engineer');
  await page.goto('/customers');
  await button(page, 'New customer').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Patient Ltd');

  await page.context().setOffline(true);
  await button(page, 'Save').click();
  await page.getByText('Connection lost.').waitFor();
  await page.context().setOffline(false);
  await page.getByText('Connection lost.').waitFor({ state: 'detached' });

  await page.context().clearCookies();
  await button(page, 'Save').click();
  await page.getByRole('dialog', { name: 'Sign in again' }).getByLabel('Password', { exact: true }).click();
  await page.keyboard.type(`${site.engineer.password}\n`);
  await heading(page, 'Patient Ltd').waitFor();
  expect((await site.sales.get('/customers?q=patient')).body.total).toBe(1);
});

test("a sign-in in another tab is taken over if it is the same user's, and never otherwise", async () => {
  const page = await site.newPage();
  await signIn(page, 'sales');
  await page.goto('/customers');
  const addCustomer = async (name: string, otherTab: 'sales' | 'admin') => {
    await page.getByRole('navigation').getByRole('link', { name: 'Customers' }).click();
    await button(page, 'New customer').click();
    await page.getByRole('textbox', { name: 'Name' }).fill(name);
    await signIn(page, otherTab);
    await button(page, 'Save').click();
  };
  await addCustomer('Same user', 'sales');
  await heading(page, 'Same user').waitFor();
  await addCustomer('Stranger', 'admin');
  await page.getByRole('dialog', { name: 'Sign in again' }).waitFor();
  expect((await site.sales.get('/customers?q=stranger')).body.total).toBe(0);
});

test('over plain HTTP, a user signs in, saves, quotes and copies', async () => {
  const page = await site.newPlainPage();
  await page.goto(`/configure?shaft.diameter=50&shaft.material=Ck45&load.torque=900&hub.material=Ck45`);
  expect(await page.evaluate('[isSecureContext, typeof navigator.clipboard]')).toEqual([false, 'undefined']);
  await page.getByLabel('Email').fill(site.admin.email);
  await page.getByLabel('Password').fill(site.admin.password);
  await page.keyboard.press('Enter');
  await button(page, `Choose ${REFERENCE}`).click();
  await button(page, 'Add to a new quote').click();
  await page.getByRole('combobox', { name: 'Customer', exact: true }).fill('Plain Ltd');
  await page.getByRole('option', { name: /^Create/ }).click();
  await heading(page, 'Quote for Plain Ltd').waitFor();
  const { lines } = (await site.admin.get(new URL(page.url()).pathname).expect(200)).body;
  await site.admin.get(`/configurations/${lines[0].configurationId}`).expect(200);
  await button(page, 'Download').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: /JSON/ }).click(),
  ]);
  expect(await download.failure()).toBeNull();

  await page.goto('/account');
  await button(page, 'New API token').click();
  await page.getByLabel('Name').fill('Plain');
  await page.keyboard.press('Enter');
  const token = await page.getByRole('textbox', { name: 'Token' }).inputValue();
  await button(page, 'Copy').click();
  await button(page, 'Copied').waitFor();

  await page.evaluate('document.execCommand = () => false');
  await page.getByRole('button', { name: /^Cop/ }).click();
  const offered = page.getByLabel('The browser did not copy it');
  await offered.waitFor();
  const selected = `document.activeElement.value?.slice(document.activeElement.selectionStart, document.activeElement.selectionEnd)`;
  await eventually(async () => expect(await page.evaluate(selected)).toBe(token));
  await page.keyboard.press('Escape');
  await offered.waitFor({ state: 'detached' });
  await button(page, 'Done').click();

  await page.getByLabel('Current password').press('ControlOrMeta+V');
  expect(await page.getByLabel('Current password').inputValue()).toBe(token);
}, 120_000);
