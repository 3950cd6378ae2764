import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { checkOf, inquiry, REFERENCE } from '../../harness/client';
import type { Member } from '../../harness/team';
import { expectAccessible, signIn, type Site, startSite } from '../../browser/harness';

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

const FAST_SHAFT = {
  title: { en: 'High speed', es: 'Velocidad alta' },
  // A shipped scenario runs at 6000 rpm, and would exercise it.
  when: {
    all: [
      { fact: 'load.speed', operator: 'given', value: true },
      { fact: 'load.speed', operator: 'lessThan', value: 5000 },
    ],
  },
  require: { all: [{ fact: 'load.speed', operator: 'lessThanInclusive', value: 2200 }] },
  severity: 'review',
  message: { en: 'Above 2200 rpm, an engineer must look.', es: 'Por encima de 2200 rpm debe revisarlo un ingeniero.' },
  source: 'R',
};

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const region = (page: Page, name: string) => page.getByRole('region', { name });

async function open(who: Member, path: string) {
  const page = await site.newPage();
  await signIn(page, who);
  await page.goto(path);
  return page;
}

async function draftWith(edits: object, note: string) {
  const { id, version } = (await site.admin.post('/rulebooks', { note }).expect(201)).body;
  await site.admin.patch(`/rulebooks/${id}`, { version, ...edits }).expect(200);
  return id;
}

async function approve(name: string, request: object) {
  const { id, version } = (await site.sales.post('/configurations', { name, ...request }).expect(201)).body;
  const submitted = (await site.sales.post(`/configurations/${id}/submit`, { version }).expect(200)).body;
  const signature = { version: submitted.version, password: site.engineer.password };
  await site.engineer.post(`/configurations/${id}/approve`, signature).expect(200);
  return id;
}

async function sign(page: Page, password: string) {
  await page.getByLabel('Your password').fill(password);
  await button(page, 'Sign and publish').click();
}

test('a draft is tried, signed and carried in a file, and one that fell behind catches up', async () => {
  const fast = { ...checkOf(900), application: { ...inquiry(900), load: { torque: 900, speed: 2400 } } };
  const fan = await approve('Fan <b>rotor</b>', fast);
  await site.sales.post('/configurations', { name: 'Fan copy', ...fast }).expect(201);
  const allowance = (value: number) => ({ parameters: { 'equivalentStress.pressureAllowance': value } });
  const id = await draftWith({ ...allowance(1.3), rules: { 'high-speed': FAST_SHAFT } }, 'Look at fast shafts');
  const rival = await draftWith(allowance(1.35), 'More allowance');

  const admin = await open(site.admin, `/rules/${id}?tab=scenarios`);
  await admin.getByRole('link', { name: 'Rules 2 drafts' }).waitFor();
  await region(admin, 'Rules that no scenario exercises').getByText('High speed').waitFor();
  await tab(admin, 'Try it');
  await admin.getByRole('button', { name: /^Try: 50 mm/ }).click();
  await admin.getByLabel(/^Speed/).fill('2400');
  await admin.getByRole('row', { name: /Parts that pass \(differs\) \d+ 0/ }).waitFor();
  await button(admin, `Check ${REFERENCE}`).click();
  await admin.getByRole('row', { name: 'Verdict (differs) Passes Engineer must review' }).waitFor();
  await expectAccessible(admin);
  await button(admin, 'Keep as a scenario').click();
  await admin.getByRole('dialog').getByLabel('Name').fill('A fast pulley, 2.4 krpm');
  await button(admin, 'Keep').click();
  await admin.getByText('Kept as a scenario.').waitFor();
  await tab(admin, 'Scenarios');
  await button(admin, 'Remove A fast pulley, 2.4 krpm').waitFor();
  await region(admin, 'Rules that no scenario exercises').getByText('High speed').waitFor({ state: 'detached' });
  await expectAccessible(admin);
  await tab(admin, 'Publish');
  await admin.getByText('Only an engineer can publish.').waitFor();

  const engineer = await open(site.engineer, `/rules/${id}`);
  await region(engineer, 'What changes')
    .getByRole('row', { name: /1\.27.*1\.3/ })
    .waitFor();
  const touched = region(engineer, 'Whose work it touches').getByRole('listitem');
  await touched.first().waitFor();
  expect(await touched.getByRole('link').allTextContents()).toEqual(['Fan <b>rotor</b>', 'Fan copy']);
  expect(await touched.first().textContent()).toMatch(/Approved.*Passes.*becomes.*Engineer must review/);
  expect(await touched.first().getByRole('link').getAttribute('href')).toBe(`/configurations/${fan}`);
  const accept = engineer.getByLabel(/I accept the changed scenario results/);
  await accept.waitFor();
  expect(await button(engineer, 'Sign and publish').isDisabled()).toBe(true);
  await accept.check();
  await sign(engineer, 'not the password');
  await engineer.getByText('That is not your password.').waitFor();
  await expectAccessible(engineer);
  await sign(engineer, site.engineer.password);
  await engineer.getByRole('row', { name: /Version 2.*Look at fast shafts.*In force.*engineer/ }).waitFor();
  await engineer.getByRole('row', { name: /More allowance.*Behind/ }).waitFor();
  await expectAccessible(engineer);
  expect((await site.sales.post('/check', fast).expect(200)).body.verdict).toBe('review');

  await admin.goto(`/rules/${rival}?tab=publish`);
  await admin.getByLabel('Keep this draft’s').check();
  await button(admin, 'Bring it up to date').click();
  await region(admin, 'What changes')
    .getByRole('row', { name: /1\.3 .*1\.35/ })
    .waitFor();
  await button(admin, 'Discard').click();
  await admin.getByRole('dialog').getByRole('button', { name: 'Discard' }).click();

  const exporting = region(admin, 'Version 2').getByRole('link', { name: 'Export' });
  const [download] = await Promise.all([admin.waitForEvent('download'), exporting.click()]);
  const exported = readFileSync(await download.path(), 'utf8');
  await button(admin, 'Import').click();
  const upload = async (buffer: Buffer) => {
    await admin.locator('input[type=file]').setInputFiles({ name: 'rules.json', mimeType: 'application/json', buffer });
    await button(admin, 'Make the draft').click();
  };
  await upload(Buffer.from('maker;reference'));
  await admin.getByText('This file is not a Hubfit rulebook.').waitFor();
  await upload(Buffer.from(exported.slice(0, 500)));
  await admin.getByText(/damaged or cut short at line \d+/).waitFor();
  await upload(Buffer.from(`\ufeff${exported}`, 'utf16le'));
  await admin.getByText('No difference').waitFor();

  await admin.goto('/rules');
  await admin.getByLabel('Require a second person').click();
  await button(admin, 'Switch it off').click();
  await admin.getByText('Switched off').waitFor();
  const alone = await open(await site.hire('owner', ['admin', 'engineer']), '/rules');
  await button(alone, 'Actions for Version 1').click();
  await alone.getByRole('menuitem', { name: 'Go back to this version' }).click();
  await button(alone, 'Make the draft').click();
  await tab(alone, 'Publish');
  await alone.getByLabel(/I accept/).check();
  await sign(alone, 'the password of owner');
  await alone.getByRole('row', { name: /Version 3.*Published without a second person/ }).waitFor();
  const later = (await site.sales.post('/configurations', { name: 'Later', ...fast }).expect(201)).body;
  await alone.goto(`/configurations/${later.id}`);
  await alone.getByText('Published without a second person').waitFor();
}, 140_000);
