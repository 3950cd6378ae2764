import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { REFERENCE } from '../../harness/client';
import { eventually } from '../../harness/eventually';
import { made, uploaded } from '../../support/scenes';
import { expectAccessible, signIn, type Site, startSite } from '../../browser/harness';

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

const DRIVE =
  '/configure?shaft.diameter=50&shaft.material=Ck45&load.torque=900&hub.material=Ck45&hub.outerDiameter=160';
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const count = async (table: string) => (await site.database.sql(`SELECT FROM ${table}`)).length;

async function open(who: Parameters<typeof signIn>[1], path: string) {
  const page = await site.newPage();
  await page.addInitScript('delete Crypto.prototype.randomUUID');
  await signIn(page, who);
  await page.goto(path);
  return page;
}

/** Presses the button, lets the server make the next such change, and drops its answer. */
async function loseAnswer(page: Page, method: string, path: RegExp, press: () => Promise<void>) {
  let dropped = false;
  await page.route(path, async (route) => {
    if (dropped || route.request().method() !== method) return route.fallback();
    await route.fetch();
    await route.abort('internetdisconnected');
    dropped = true;
  });
  await press();
  await eventually(() => expect(dropped).toBe(true));
}

test('a retry after a lost answer, or a double click, makes one; doing it again on purpose makes another', async () => {
  const page = await open('sales', DRIVE);
  await button(page, `Choose ${REFERENCE}`).click();
  const add = () => button(page, 'Add to a new quote').click();
  await loseAnswer(page, 'POST', /v1\/configurations$/, add);
  // The name that is offered holds the minute.
  await page.clock.setSystemTime(Date.now() + 120_000);
  await loseAnswer(page, 'POST', /v1\/quotes$/, add);
  await add();
  await page.waitForURL(/\/quotes\//);
  expect([await count('configurations'), await count('quotes')]).toEqual([1, 1]);

  const path = new URL(page.url()).pathname;
  const lines = async () => (await made(site.sales.get(path))).lines.length;
  await page.getByRole('group', { name: 'Line 1' }).waitFor();
  await page.goto(`/catalogue?part=${encodeURIComponent(REFERENCE)}`);
  const addPart = () => button(page, /^Add to “/).click();
  await loseAnswer(page, 'PUT', /v1\/quotes\//, addPart);
  await addPart();
  await page.waitForURL(/\/quotes\//);
  expect(await lines()).toBe(2);

  // The answer to the first click comes before the second.
  await button(page, 'Free line').click();
  await eventually(async () => expect(await lines()).toBe(3));
  await button(page, 'Free line').hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  expect(await page.getByRole('group', { name: /^Line \d/ }).count()).toBe(3);
  await button(page, 'Free line').click();
  await eventually(async () => expect(await lines()).toBe(4));

  await page.goto('/quotes');
  await button(page, 'New quote').first().dblclick();
  await page.waitForURL(/\/quotes\//);
  await page.goBack();
  await button(page, 'New quote').first().click();
  await page.waitForURL(/\/quotes\//);
  expect(await count('quotes')).toBe(3);
}, 120_000);

test('a draft’s save whose answer was lost is made once, whatever is typed before the retry', async () => {
  const { id } = await made(site.sales.post('/quotes', { lines: [{ description: 'Freight', quantity: 1 }] }));
  const path = `/quotes/${id}`;
  const page = await open('sales', path);
  const expectQuantities = (...quantities: number[]) =>
    eventually(async () =>
      expect((await made(site.sales.get(path))).lines.map(({ quantity }) => quantity)).toEqual(quantities),
    );
  const addUnanswered = async () => {
    await loseAnswer(page, 'PUT', /v1\/quotes\//, () => button(page, 'Free line').click());
    await button(page, 'Try again').waitFor();
  };
  const settled = () => page.getByRole('alert').waitFor({ state: 'detached' });

  await addUnanswered();
  await page.getByRole('textbox', { name: 'Quantity' }).last().fill('4');
  await page.keyboard.press('Enter');
  await expectQuantities(1, 4);
  await settled();

  // Leaving the page forgets the key, so this retry meets its own first try as a colleague's change.
  await addUnanswered();
  await page.getByRole('link', { name: 'Customers' }).click();
  await page.waitForURL(/customers/);
  await page.goBack();
  await page.getByRole('textbox', { name: 'Quantity' }).first().fill('2');
  await page.keyboard.press('Enter');
  await expectQuantities(2, 4, 1);
  await settled();
});

test('Back, the moment that a save has gone on to its page, asks about no lost work', async () => {
  const page = await open('sales', `${DRIVE}&part=${REFERENCE}`);
  await button(page, 'Save…').click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('In a hurry');
  await page.getByLabel('Then submit it for review').check();
  // Keeps the page busy, so that Back arrives before the dialog is taken down.
  await page.evaluate(`history.pushState = (...given) => {
    delete history.pushState;
    history.pushState(...given);
    history.back();
    for (const end = performance.now() + 300; performance.now() < end; );
  }`);
  await button(page, 'Save').click();
  await button(page, 'Add to a new quote').click();
  await page.waitForURL(/\/quotes\//);
});

test('a download asks for the login and goes on, or shows its refusal; a revert first shows what it touches', async () => {
  const refusals = () => site.database.sql(`SELECT after FROM audit_entries WHERE action = 'request.refused'`);
  const refusedBefore = await refusals();
  const page = await open('admin', '/catalogue');
  const exportCsv = async () => {
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'CSV' }).click();
  };
  await page.getByRole('row').nth(1).waitFor();
  await page.context().clearCookies();
  await exportCsv();
  const downloading = page.waitForEvent('download');
  await page.getByRole('dialog', { name: 'Sign in again' }).getByLabel('Password', { exact: true }).click();
  await page.keyboard.type(`${site.admin.password}\n`);
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^hubfit.*\.csv$/);
  expect(readFileSync(await download.path(), 'utf8')).toContain(REFERENCE);

  await page.route(/export\.csv/, (route) => route.continue({ url: `${route.request().url()}?kind=unheard-of` }));
  await exportCsv();
  await page
    .getByRole('alert')
    .getByText(/unheard-of/)
    .waitFor();

  await made(site.sales.post('/quotes', { title: 'Spares', lines: [{ reference: REFERENCE, quantity: 1 }] }));
  const file = Buffer.from(`Reference,Price EUR\n${REFERENCE},52.45\n`);
  const { id, version } = await uploaded(site.admin, '/imports?subject=prices', file);
  await made(site.admin.post(`/imports/${id}/commit`, { version }));
  await page.goto(`/imports/${id}`);
  await button(page, 'Revert').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('link', { name: 'Spares' }).waitFor();
  expect(await dialog.textContent()).toMatch(/€52\.45.*No price/);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Revert' }).click();
  await page.getByText(/Reverted by/).waitFor();
  expect(await refusals()).toEqual(refusedBefore);
}, 120_000);
