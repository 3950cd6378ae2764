import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { checkOf, inquiry, SET_RATING } from '../../harness/client';
import { query } from '../../harness/database';
import { eventually } from '../../harness/eventually';
import { expectAccessible, signIn, type Site, startSite } from '../../browser/harness';

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true }).waitFor();

async function open(who: Parameters<typeof signIn>[1], path: string) {
  const page = await site.newPage();
  await signIn(page, who);
  await page.goto(path);
  return page;
}

async function takeStep(page: Page, name: string, words: string) {
  await button(page, name).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox').fill(words);
  await dialog.getByRole('button', { name }).click();
  await dialog.waitFor({ state: 'detached' });
}

test('a thin hub is submitted, waived, signed after a new rating, replayed and revoked', async () => {
  const hub = { material: 'Ck45', outerDiameter: 112, length: 36, shapeFactor: 0.6 };
  const thin = { ...checkOf(900), application: { ...inquiry(900), hub } };
  const { id } = (await site.sales.post('/configurations', { name: 'Head drum', ...thin }).expect(201)).body;
  const sales = await open('sales', `/configure?edit=${id}`);
  await button(sales, 'Save…').click();
  await sales.getByLabel('Then submit it for review').check();
  await button(sales, 'Save').click();
  await heading(sales, 'Waiting for an engineer');
  expect(await button(sales, 'Approve and sign').count()).toBe(0);
  await sales.getByLabel('Your comment').fill('The drum is <b>already</b> cast.');
  await button(sales, 'Add the comment').click();
  await sales.getByRole('listitem').getByText('The drum is <b>already</b> cast.').waitFor();
  await sales.close();

  const page = await open('engineer', '/reviews');
  await page.getByRole('link', { name: 'Reviews 1 waiting' }).waitFor();
  await page.getByRole('link', { name: 'Head drum' }).click();
  await button(page, 'Approve and sign').click();
  const dialog = page.getByRole('dialog');
  const reason = dialog.getByLabel('Reason for waiving “Hub form”');
  const sign = async (password: string) => {
    await dialog.getByLabel('Your password').fill(password);
    await button(page, 'Sign').click();
  };
  await sign(site.engineer.password);
  await dialog.getByText('Say why this is acceptable.').waitFor();
  await reason.fill('The end disc stiffens the hub.');
  await sign('not the password');
  await dialog.getByText('That is not your password.').waitFor();

  await query(site.database.url, SET_RATING, [1500]);
  await sign(site.engineer.password);
  await heading(page, 'Sign revision 2');
  await dialog.getByRole('row', { name: /rated torque.*1777.*1500/i }).waitFor();
  expect(await reason.inputValue()).toBe('The end disc stiffens the hub.');
  await expectAccessible(page);
  await sign(site.engineer.password);
  await heading(page, 'Approved');
  await page.getByRole('link', { name: 'Reviews', exact: true }).waitFor();

  const signature = page.getByRole('region', { name: 'Signature' });
  await signature.getByText('Hub form: The end disc stiffens the hub.').waitFor();
  await button(page, 'Replay').click();
  await signature.getByText('As signed: identical').waitFor();
  await signature.getByText('Today: it would still pass').waitFor();
  const [download] = await Promise.all([page.waitForEvent('download'), signature.getByRole('link').click()]);
  const hash = createHash('sha256').update(readFileSync(await download.path()));
  expect(await signature.locator('code').textContent()).toBe(hash.digest('hex'));
  await expectAccessible(page);

  await query(site.database.url, SET_RATING, [800]);
  await eventually(async () => expect((await site.engineer.get('/doubts')).body.total).toBe(1));
  await page.getByRole('link', { name: 'Reviews' }).click();
  await page.getByRole('tab', { name: 'Approvals in doubt' }).click();
  await page.getByRole('row', { name: /Head drum.*Fails/ }).waitFor();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Head drum' }).click();
  await button(page, 'Replay').click();
  await signature.getByText('As signed: identical').waitFor();
  await signature.getByText('Today: it would fail').waitFor();

  await takeStep(page, 'Revoke the approval', 'The maker lowered the rating.');
  await heading(page, 'The approval was revoked');
  await signature.getByText('The maker lowered the rating.').waitFor();
  await button(page, 'Download').click();
  await page.getByRole('menuitemradio', { name: 'In Spanish' }).click();
  expect(await page.getByRole('menuitem', { name: 'Calculation report' }).getAttribute('href')).toBe(
    `/api/v1/configurations/${id}/report.pdf?revision=2&language=es&units=metric`,
  );
}, 120_000);

test("an engineer enters the supplier's rating, which only another can sign", async () => {
  const application = { ...inquiry(200), shaft: { diameter: 25, material: 'Ck45' } };
  const unrated = { name: 'Cam', application, configuration: { part: '25050.0025' } };
  const { id } = (await site.sales.post('/configurations', unrated).expect(201)).body;
  const page = await open('engineer', `/configurations/${id}`);
  await page.getByText(/Missing from the part:.*rated torque/).waitFor();
  await button(page, "Enter the supplier's rating").click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Rated torque').fill('0.4 kN·m');
  await dialog.getByLabel('Loaded length', { exact: true }).fill('20');
  await button(page, 'Save and calculate').click();
  await dialog.getByLabel('Source').and(page.locator('[aria-invalid=true]')).fill('Test letter, 3 March');
  await expectAccessible(page);
  await button(page, 'Save and calculate').click();
  await page.getByRole('row', { name: /rated torque.*400 N·m/i }).waitFor();

  await takeStep(page, 'Submit for review', 'Rated by letter.');
  await page.getByText('so another engineer must sign it').waitFor();
  expect(await button(page, 'Approve and sign').isDisabled()).toBe(true);
  await page.getByRole('link', { name: 'Reviews' }).click();
  await page.getByRole('row', { name: /Cam.*Your own work.*minute/ }).waitFor();

  const second = await open(site.secondEngineer, `/configurations/${id}`);
  await button(second, 'Approve and sign').click();
  await second.getByRole('dialog').getByText('Test letter, 3 March').waitFor();
  await second.getByLabel('Your password').fill(site.secondEngineer.password);
  await button(second, 'Sign').click();
  await second.getByRole('region', { name: 'Signature' }).getByText('second engineer').waitFor();

  const hollow = { connection: 'hollow-on-solid', load: { torque: 1500 }, shaft: { diameter: 50 } };
  const disc = { name: 'Disc', application: hollow, configuration: { part: 'CAL-PSD 68/115' } };
  const { body } = await site.sales.post('/configurations', disc).expect(201);
  await page.goto(`/configurations/${body.id}`);
  await page.getByText('Missing from the part: rated torque.').waitFor();
  await button(page, "Enter the supplier's rating").click();
  await dialog.getByLabel('Rated torque').waitFor();
});
