import type { Page } from 'playwright-core';
import { MACHINE_LABELS, MACHINE_TYPES, MACHINE_USES } from '../../../src/rulebook/machine-types';
import { eventually } from '../../harness/eventually';
import { expectAccessible, signIn, type Site, startSite } from '../../browser/harness';

const DRUM = new URLSearchParams({
  'machine.type': 'belt-drum',
  'machine.diameter': '320',
  'machine.tightTension': '10.7',
  'machine.slackTension': '4',
  'machine.bearingDistance': '150',
  'machine.bearingSpan': '1100',
  'load.serviceFactor': '2',
  'hub.material': 'S355',
});
const IN_KGF = `${DRUM}&shaft.diameter=100`.replace('=10.7', '=1000+kgf').replace('Tension=4', 'Tension=0.4+tf');

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

async function open(query: string, options?: Parameters<Site['newPage']>[0]) {
  const page = await site.newPage(options);
  await signIn(page, 'sales');
  await page.goto(`/configure?${query}`);
  return page;
}

const input = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const machine = (page: Page, name: string) => page.getByRole('radio', { name: new RegExp(`^${name}$`, 'i') });
const panel = (page: Page) => page.getByRole('region', { name: /^(Loads on the joint|Cargas sobre la unión)$/ });
const arrow = (page: Page, load: string, figure: string | RegExp) =>
  panel(page).locator(`[data-load=${load}]:not([data-faded])`).filter({ hasText: figure }).waitFor();
const descriptionOf = (page: Page, name: string) => input(page, name).locator('xpath=../..');

test('a drum is described on its sketch, and its loads are drawn before any part is chosen', async () => {
  const page = await open('shaft.diameter=100');
  for (const name of ['Radial force', 'Bending moment', 'Service factor', 'Highest temperature'])
    await input(page, name).waitFor();
  await machine(page, 'I know the loads').press('ArrowRight');
  await descriptionOf(page, 'Tight-side tension').getByText('How hard does the tight side pull?').waitFor();
  await page.getByRole('button', { name: 'Ask next: pitch or drum diameter' }).click();
  await panel(page).locator('[data-input="machine.diameter"][data-focused]').waitFor();
  await expectAccessible(page);
  for (const text of ['320', '1000 kgf', '2 tf', '150', '1100']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await descriptionOf(page, 'Slack-side tension')
    .getByText(/Tight-side tension.*swapped/)
    .waitFor();
  await page.getByRole('button', { name: 'Go to slack-side tension' }).click();
  await input(page, 'Slack-side tension').and(page.locator(':focus')).fill('0.4 tf');

  // (9.807 − 3.923) kN · 160 mm; half of their sum; that at 150 mm.
  await arrow(page, 'designTorque', '941.5 N·m');
  await arrow(page, 'radialForce', /6\.8[67]\d* kN/);
  await arrow(page, 'bendingMoment', /10(29\.7|30) N·m/);
  await panel(page).getByRole('listitem').filter({ hasText: '(T1 − T2) · Dm / 2' }).waitFor();
  await input(page, 'Service factor').fill('2');
  await arrow(page, 'designTorque', /188(2\.9|3) N·m/);
});

test('a drum loses nothing to the other machines, none of which is sent what it refuses', async () => {
  const page = await open(IN_KGF);
  for (const type of MACHINE_TYPES.toReversed()) {
    const asked = page.waitForRequest(
      (request) => request.url().endsWith('/options') && request.postDataJSON().application.machine.type === type,
    );
    await machine(page, MACHINE_LABELS[type].en).click();
    const sent = Object.keys((await asked).postDataJSON().application.machine).map((name) => `machine.${name}`);
    const { needs, allows, refuses } = MACHINE_USES[type];
    expect(refuses.filter((name) => sent.includes(name))).toEqual([]);
    for (const name of [...needs, ...allows].filter((each) => !/inertia|startTime/.test(each)))
      expect(await panel(page).locator(`[data-input="${name}"]`).count()).toBe(1);
    if (type === 'gear') await page.reload();
  }
  expect(await input(page, 'Tight-side tension').inputValue()).toBe('1000 kgf');
  expect(await machine(page, 'Hub on a shaft').isChecked()).toBe(true);
});

test('a drum and its conditions are saved and reopened', async () => {
  const page = await open(`${IN_KGF}&part=RfN+7012+100x145`);
  await page.getByText(/^A drum needs two connections.* Set the quantity on the quote\.$/).waitFor();
  await page.getByRole('checkbox', { name: 'Keyway in the shaft' }).check();
  await input(page, 'Highest temperature').fill('35');
  await page.getByRole('button', { name: 'Save…' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.goto(`/configure?edit=${new URL(page.url()).searchParams.get('edit')}`);
  await arrow(page, 'designTorque', /188(2\.9|3) N·m/);
  expect(await input(page, 'Tight-side tension').inputValue()).toBe('9.80665');
  expect(await input(page, 'Highest temperature').inputValue()).toBe('35');
  expect(await page.getByRole('checkbox', { name: 'Keyway in the shaft' }).isChecked()).toBe(true);
  await expectAccessible(page);
});

test('a link with bad input asks at the field, and an idler is answered on a phone, in Spanish and inches', async () => {
  const page = await open(
    'machine.type=sprocket&machine.diameter=200&machine.helixAngle=15&load.torque=500&shaft.diameter=50' +
      '&environment.minTemperature=60&environment.maxTemperature=20',
  );
  for (const name of ['Helix angle', 'Lowest temperature'])
    await eventually(async () => expect(await input(page, name).getAttribute('aria-invalid')).toBe('true'));
  await input(page, 'Lowest temperature').fill('10');
  await page.getByRole('button', { name: 'Leave it out' }).click();
  await arrow(page, 'radialForce', '7 kN');
  expect(await input(page, 'Helix angle').count()).toBe(0);

  const phone = await open(`${DRUM}&shaft.diameter=100`, { locale: 'es-ES', viewport: { width: 390, height: 800 } });
  await input(phone, 'Tensión del ramal flojo').fill('10,7');
  await arrow(phone, 'bendingMoment', '1605 N·m');
  expect(await panel(phone).locator('[data-load=designTorque]').count()).toBe(0);
  await phone.getByRole('article', { name: 'RfN 7012 100x145' }).waitFor();
  await expectAccessible(phone);
  await phone.setViewportSize({ width: 1366, height: 800 });
  await phone.getByText(/^(inch|pulg)/).click();
  await arrow(phone, 'radialForce', /240[56].* lbf/);
});
