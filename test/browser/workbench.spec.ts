import type { Locator, Page } from 'playwright-core';
import { expectAccessible, signIn, type Site, startSite } from './harness';

const PULLEY = 'shaft.diameter=50&load.power=22&load.speed=200&hub.material=GG+25';
const PART = 'RfN 7012 50x80';
const APPLICATION = { shaft: { diameter: 50 }, load: { torque: 1000 }, hub: { material: 'Ck 45' } };

let site: Site;
beforeAll(async () => {
  site = await startSite({ demo: true });
});

async function open(query: string, options?: Parameters<Site['newPage']>[0]) {
  const page = await site.newPage(options);
  await signIn(page, 'sales');
  await page.goto(`/configure?${query}`);
  return page;
}

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const input = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const card = (page: Page, name = PART) => page.getByRole('article', { name, exact: true });
const queryOf = (page: Page) => new URL(page.url()).searchParams;
const settled = (page: Page) =>
  page.locator('[data-stale], .mantine-Skeleton-root').first().waitFor({ state: 'detached' });
const savedFrom = async (page: Page) => {
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  return (await site.sales.get(`/configurations/${queryOf(page).get('edit')}`).expect(200)).body;
};

async function tabTo(page: Page, target: Locator) {
  await target.waitFor();
  for (let presses = 0; presses < 30; presses++) {
    if (await target.and(page.locator(':focus')).count()) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${String(target)}.`);
}

test('an inquiry becomes a saved choice by keyboard alone', async () => {
  const page = await open('');
  await button(page, /^Try: 50 mm/).waitFor();
  await expectAccessible(page);
  for (const [name, text] of Object.entries({ 'Shaft diameter': '50', Power: '22', Speed: '200' })) {
    await tabTo(page, input(page, name));
    await page.keyboard.type(text);
  }
  await button(page, 'Ask next: hub material').waitFor();
  await page.keyboard.press('Tab');
  await page.keyboard.type('cast iron 25');
  await page.getByRole('option', { name: /GG 25/, selected: false }).waitFor();
  await page.keyboard.press('Enter');
  // With no service factor, a motor's start may use up the margin of a part that is 60 % loaded.
  await card(page).getByText('Engineer must review').waitFor();
  await tabTo(page, input(page, 'Service factor'));
  await page.keyboard.type('1');
  await card(page).getByText('Passes').waitFor();
  await card(page).getByText('Hub outer diameter: ≥ 196.4 mm').waitFor();
  await settled(page);
  await expectAccessible(page);

  await tabTo(page, button(page, `Choose ${PART}`));
  await page.keyboard.press('Enter');
  await page.getByText(/^All \d+ checks hold/).waitFor();
  await tabTo(page, button(page, 'Save…'));
  await page.keyboard.press('Enter');
  await input(page, 'Name').and(page.locator(':focus')).waitFor();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  expect(await savedFrom(page)).toMatchObject({
    name: expect.stringMatching(/^Inquiry of .*\d{4}/),
    application: { shaft: { diameter: 50 }, load: { power: 22, speed: 200 }, hub: { material: 'GG 25' } },
    result: { verdict: 'pass' },
  });
});

test('a choice that no longer fits stays chosen, and says why', async () => {
  const page = await open(`part=${PART}&shaft.diameter=50&hub.material=GG+25`);
  await page.getByText('What is the load?').waitFor();
  await input(page, 'Power').fill('22');
  await page.getByText('At what speed?').waitFor();
  await input(page, 'Speed').fill('200');
  await input(page, 'Tightening').fill('80');
  await page.getByText('Engineer must review').first().waitFor();
  await input(page, 'Shaft diameter').fill('55');
  const warning = page.getByRole('alert').filter({ hasText: 'no longer fits' });
  await warning.getByText(/50 mm.*55 mm/).waitFor();
  expect(queryOf(page).get('part')).toBe(PART);
  await button(page, 'Apply: Use a shaft of 50 mm.').click();
  await warning.waitFor({ state: 'detached' });
  await page.goBack();
  await warning.waitFor();
  await page.reload();
  await warning.waitFor();
  expect(await input(page, 'Tightening').inputValue()).toBe('80');
});

test('an overtaken answer is dimmed, a fault shows at its input, and a fix applies in one click', async () => {
  const page = await open(PULLEY);
  await card(page).waitFor();
  await button(page, 'More details').click();
  await button(page, 'Hub').click();
  await input(page, 'Hub outer diameter').fill('110 kW');
  expect(await page.locator('[data-stale]').getByRole('article').count()).toBeGreaterThan(0);
  await page.getByRole('region', { name: 'Inquiry' }).getByText('"kW" is for a power').waitFor();
  await input(page, 'Hub outer diameter').fill('110');

  await button(page, /^Fits, rating needed/).click();
  await page.getByText(/CAL-PB 50\/65.*rated torque of at least 1050.5 N·m/).waitFor();
  await button(page, /^Rejected, and why/).click();
  await card(page).getByRole('button', { name: 'What would it take?' }).click();
  await card(page)
    .getByRole('button', { name: /^Apply/ })
    .first()
    .waitFor();
  await settled(page);
  await expectAccessible(page);
  await button(page, 'Apply: Make the hub 155 mm across.').first().click();
  await card(page, 'SAPL-D4-50x80').getByText('Passes').waitFor();
  expect(await input(page, 'Hub outer diameter').inputValue()).toBe('155');
});

test('the list is a summary, and a part is explained when it is opened', async () => {
  const page = await site.newPage();
  const asked: string[] = [];
  page.on('request', (request) => {
    const path = /\/api\/v1\/(select|check|options)$/.exec(request.url())?.[1];
    const { detail, lists } = path ? request.postDataJSON() : { detail: undefined, lists: undefined };
    if (path) asked.push([path, detail, lists].filter(Boolean).join(' '));
  });
  const askedSince = () => asked.splice(0).sort();
  await signIn(page, 'sales');
  await page.goto('/configure?shaft.diameter=50&load.torque=1200&hub.material=GG+25');
  await card(page).getByText('Hub bore: 80 mm').waitFor();
  await button(page, '50 mm: has a solution').waitFor();
  expect(askedSince()).toEqual(['options shaftDiameters,missing', 'select summary']);

  await page.route('**/check', (route) => route.fulfill({ status: 429 }), { times: 1 });
  await card(page).getByRole('button', { name: 'Tolerances and details' }).click();
  await card(page).getByRole('button', { name: 'Try again' }).click();
  const leastHub = card(page).getByText('Hub outer diameter at least 196.4 mm.');
  await leastHub.waitFor();
  await card(page)
    .getByRole('button', { name: /^Score/ })
    .click();
  await page.getByText(/^It uses \d+\s% of its capacity/).waitFor();
  expect(askedSince()).toEqual(['check', 'check', 'select']);

  // The explanation of the cast-iron hub is not left beside the list for a steel one.
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/check', (route) => held.then(() => route.continue()), { times: 1 });
  await page.getByRole('combobox', { name: 'Hub material' }).fill('Ck 45');
  await page.keyboard.press('Enter');
  await card(page).getByText('Hub outer diameter: ≥ 196.4 mm').waitFor({ state: 'detached' });
  expect(await leastHub.isVisible()).toBe(false);
  release();
  await card(page)
    .getByText(/^Hub outer diameter at least (?!196)/)
    .waitFor();
  expect(askedSince()).toContain('options hubMaterials');

  await button(page, `Choose ${PART}`).click();
  await page.getByText(/^All \d+ checks hold/).waitFor();
  await settled(page);
  askedSince();
  await input(page, 'Torque').fill('1100');
  await page.getByRole('region', { name: 'Loads on the joint' }).getByText('1100 N·m').first().waitFor();
  expect(askedSince()).toEqual(['check']);
});

test('each card gives its own figures for an objection that many share', async () => {
  const page = await open(
    'machine.type=sprocket&machine.diameter=130&load.torque=500&shaft.diameter=50&hub.material=GG+25',
  );
  for (const part of [PART, 'CAL-PF 50/80']) {
    const condition = card(page, part).getByText(/^Hub outer diameter: ≥/);
    const [least] = /[\d.]+/.exec(await condition.innerText())!;
    await card(page, part).scrollIntoViewIfNeeded();
    await card(page, part).getByText(`The hub needs ${least} mm across`).waitFor();
  }
});

test('a part that was rated anew is not explained beside its old card, though it still passes', async () => {
  const reference = 'SAPL-D1-35x60';
  const page = await open('shaft.diameter=35&load.torque=400&hub.material=Ck45');
  const listed = card(page, reference);
  await listed.getByText('capacity 745 N·m').waitFor();
  const { id, version, stored } = (await site.admin.get('/parts/record').query({ reference }).expect(200)).body;
  await site.admin.put(`/parts/${id}`, { version, part: { ...stored, torque: 500 } }).expect(200);
  await listed.getByRole('button', { name: 'Tolerances and details' }).click();
  await listed.getByRole('button', { name: 'Renew the list' }).click();
  await listed.getByText('capacity 500 N·m').waitFor();
  await listed.getByText(/^Hub outer diameter at least/).waitFor();
});

test('a refusal keeps its button while the question is asked again', async () => {
  const page = await open('machine.type=sprocket&machine.diameter=200&machine.helixAngle=15&load.torque=500');
  const leaveOut = await button(page, 'Leave it out').elementHandle();
  const refusedAgain = page.waitForResponse('**/select');
  await input(page, 'Shaft diameter').fill('50');
  await refusedAgain;
  // A handle is to one element, and fails if that has been taken down and put up again.
  await leaveOut!.click();
  await card(page).waitFor();
});

test('a link means the same in other units and another language, comparison included', async () => {
  const page = await open('shaft.diameter=50&hub.material=ck45');
  await page.getByText('inch', { exact: true }).click();
  expect(await input(page, 'Shaft diameter').inputValue()).toBe('50 mm');
  await page.getByText('Torque', { exact: true }).click();
  await input(page, 'Torque').fill('1,200');
  for (const part of [PART, 'SAPL-D4-50x80']) await card(page, part).getByRole('checkbox').check();

  const other = await open(String(queryOf(page)), { locale: 'es-ES', viewport: { width: 820, height: 1100 } });
  await other.getByText('Para transmitir 1627 N·m').waitFor();
  await other.getByRole('tab', { name: 'Comparación (2)' }).click();
  await other.getByRole('row', { name: /^Utilización 92 %.* 43 %/ }).waitFor();
  await expectAccessible(other);
});

test('the second of two saves is refused, and keeps what was typed', async () => {
  const request = { name: 'Drum', application: APPLICATION, configuration: { part: PART } };
  const { id, version } = (await site.sales.post('/configurations', request).expect(201)).body;
  const page = await open(`edit=${id}`);
  await input(page, 'Torque').fill('1100');
  const theirs = { version, name: 'Head drum', configuration: { part: 'SAPL-D4-50x80' } };
  await site.engineer.put(`/configurations/${id}`, theirs).expect(200);
  await page.reload();

  await button(page, 'Save…').click();
  await input(page, 'Notes').fill('Asked for by phone');
  await button(page, 'Save').click();
  await page.getByText('Someone changed this configuration').waitFor();
  await button(page, 'Save over the newer version').click();
  expect(await savedFrom(page)).toMatchObject({
    id,
    revision: 3,
    name: 'Head drum',
    notes: 'Asked for by phone',
    application: { load: { torque: 1100 } },
    configuration: { part: PART },
  });
});

test('saving as new leaves the original, and the two can be told apart', async () => {
  const request = { name: 'Tail drum', application: APPLICATION, configuration: { part: PART } };
  const { id } = (await site.sales.post('/configurations', request).expect(201)).body;
  const page = await open(`edit=${id}`);
  await input(page, 'Torque').fill('1100');
  await button(page, 'Save…').click();
  await button(page, 'Save as new').click();
  expect(await savedFrom(page)).toMatchObject({ name: 'Tail drum (variant)', application: { load: { torque: 1100 } } });
  expect((await site.sales.get(`/configurations/${id}`)).body).toMatchObject({ name: 'Tail drum', revision: 1 });
});

test('four parts compare on a laptop without scrolling, and formulas name no field by its key', async () => {
  const page = await open(PULLEY, { locale: 'es-ES', viewport: { width: 1280, height: 900 } });
  for (const place of [0, 1, 2, 3])
    await page
      .getByRole('checkbox', { name: /Comparar/ })
      .nth(place)
      .click();
  await page.getByRole('tab', { name: 'Comparación (4)' }).click();
  const table = page.getByRole('region', { name: 'Comparación' });
  await table.getByText('Debe revisarlo un ingeniero').first().waitFor();
  expect(await table.evaluate((frame) => frame.scrollWidth - frame.clientWidth)).toBe(0);

  await page.goto(`/configure?${PULLEY}&part=DEMO-SD+50x80&screws.size=M6&screws.grade=10.9&screws.count=4`);
  await button(page, 'Ver todo el cálculo').click();
  await page.getByText('(M6; 10.9)').first().waitFor();
  expect(await page.getByText('screws.size').count()).toBe(0);
});

test('a typed-in part with named screws is saved again unchanged', async () => {
  const { candidates } = (
    await site.sales.post('/select', { application: APPLICATION, filter: { kinds: ['star-disc'] } }).expect(200)
  ).body;
  const [{ part, configuration }] = candidates;
  expect(configuration.screws).toBeDefined();
  const own = { ...configuration, part: { ...part, reference: 'In no catalogue' } };
  const saved = await site.sales.post('/configurations', { name: 'Own', application: APPLICATION, configuration: own });
  const page = await open(`edit=${saved.body.id}`);
  await button(page, 'Save…').click();
  await input(page, 'Name').fill('Own discs');
  await button(page, 'Save').click();
  expect(await savedFrom(page)).toMatchObject({ name: 'Own discs', revision: 1, configuration: own });
});
