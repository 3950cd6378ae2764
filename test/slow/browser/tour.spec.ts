import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { checkOf, REFERENCE } from '../../harness/client';
import { approved, submitted, THIN_HUB } from '../../harness/reviews';
import { answeredInquiries, made, uploaded } from '../../support/scenes';
import { signIn, type Site, startSite } from '../../browser/harness';

// The harness fails a test whose page shows a code name, so most of the work here is to put words on the screen.

const LONG = 'Construcciones Electromecánicas Hispanoamericanas Donaudampfschifffahrtsgesellschaftskapitän';
const BAD_PARTS = `Reference,Kind,d [mm],D [mm],Torque [Nm],Rated as,Method
Swapped,locking assembly,80,50,100,,
Kindless,lock,20,47,"1,200",zzz,guess
Unlike,ring pair,20,47,,${REFERENCE},
`;
const BAD_PRICES = `Reference,Price,Min quantity\nzzz,5,1\n${REFERENCE},abc,0\n`;
const BAD_INQUIRIES = `Inquiry,Power [kW],Torque [Nm],Shaft diameter [mm],Hub material,Connection
A-1,22,,50,Ck45,
A-2,,1200,50,F-114,
A-3,,1200,50,Ck45,glued
A-4,,1200,50,Ck45,
`;

let site: Site;
/** The addresses to visit, by their route. */
let stops: Record<string, string[]>;
let faultyRulebook: object;

beforeAll(async () => {
  site = await startSite({ demo: true });
  const { admin, engineer, sales } = site;
  const post = (path: string, body: object) => made(admin.post(path, body));
  const file = (path: string, text: string) => uploaded(admin, path, Buffer.from(text));
  const edited = async (edits: object) => {
    const { id, version } = await post('/rulebooks', { note: LONG });
    return made(admin.patch(`/rulebooks/${id}`, { version, ...edits }));
  };
  const customer = await post('/customers', { name: LONG });
  const signed = await approved(site, { ...THIN_HUB, customerId: customer.id }, LONG);
  const waiting = await submitted(sales, checkOf(900, { part: 'CAL-PA 50/80' }), LONG);
  const lines = [signed, waiting].map(({ id }) => ({ configurationId: id, quantity: 2, discountPercent: 40 }));
  const draft = await post('/quotes', { customer: { id: customer.id }, title: LONG, lines });
  const company = await made(admin.get('/company'));
  await made(admin.put('/company', { version: company.version, name: LONG }));
  const line = { configurationId: signed.id, quantity: 2, unitPrice: '40' };
  const ready = await post('/quotes', { customer: { id: customer.id }, title: LONG, lines: [line] });
  const issued = await post(`/quotes/${ready.id}/issue`, { version: ready.version });
  const [list] = (await made(admin.get('/price-lists'))).items;
  const unread = await file('/inquiries?name=unread.csv', BAD_INQUIRIES);
  const run = await answeredInquiries(admin, await file('/inquiries?name=inquiries.csv', BAD_INQUIRIES));
  const parts = await file('/imports?name=parts.csv', BAD_PARTS);
  const prices = await file('/imports?name=prices.csv&subject=prices', BAD_PRICES);

  const current = await made(admin.get('/rulebooks/current'));
  const document = await made(admin.get(`/rulebooks/${current.id}/export`));
  const cold = (limit: string) => ({
    id: 'cold',
    title: { en: 'Cold', es: 'Frío' },
    severity: 'review',
    source: 'local',
    when: { all: [{ fact: limit, operator: 'greaterThan', value: 9000 }] },
    require: { all: [{ fact: 'connection', operator: 'equal', value: 'hub-on-shaft' }] },
    message: { en: `At {${limit}}.`, es: `A {${limit}}.` },
  });
  faultyRulebook = { ...document, rules: [...document.rules, cold('load.sped')] };
  const materials = document.tables.find(({ name }) => name === 'materials');
  const behind = await edited({
    rules: [cold('load.speed')],
    formulas: { hubYield: 'default(hub.yieldStrength, lookup(materials.yieldUpTo100, hub.material))' },
    tables: { materials: [...materials.rows, { name: 'Forge 9', yieldUpTo40: 370, yieldUpTo100: 305 }] },
    scenarios: [
      { name: 'Ours', request: { ...THIN_HUB, application: { ...THIN_HUB.application, connection: 'hub-on-shaft' } } },
    ],
  });
  const newer = await edited({ rules: [cold('load.torque')] });
  const publication = { version: newer.version, password: engineer.password, acceptScenarioChanges: true };
  await made(engineer.post(`/rulebooks/${newer.id}/publish`, publication));

  const part = encodeURIComponent(REFERENCE);
  stops = {
    '/configure': [
      'load.power=22&shaft.diameter=50&shaft.bore=60&hub.material=F-999',
      'load.torque=900000&shaft.diameter=50&hub.material=Ck45',
      'load.torque=900&shaft.diameter=50&hub.material=Ck45',
      'load.torque=900&shaft.diameter=50&hub.material=Ck45&part=CAL-PA+50/80',
      'load.torque=900&shaft.diameter=50&part=zzz',
    ].map((query) => `/configure?${query}`),
    '/inquiries/:id': [unread, run].map(({ id }) => `/inquiries/${id}`),
    '/configurations/:id': [signed, waiting].map(({ id }) => `/configurations/${id}`),
    '/quotes/:id': [draft, issued].map(({ id }) => `/quotes/${id}`),
    '/customers/:id': [`/customers/${customer.id}`],
    '/rules/:id': [
      ...['edit', 'changes', 'try', 'scenarios', 'impact', 'publish'].map((tab) => `tab=${tab}`),
      ...['rules', 'formulas', 'requirements', 'advice', 'weights'].map((section) => `section=${section}`),
    ].map((query) => `/rules/${behind.id}?${query}`),
    '/catalogue': [`/catalogue?q=${part}&part=${part}`, '/catalogue'],
    '/catalogue/equivalents': ['/catalogue/equivalents', '/catalogue/equivalents?maker=SITASA&series=CAL-PD'],
    '/catalogue/edit': [`/catalogue/edit?part=${part}`],
    '/replacements': [`reference=${part}`, 'reference=zzz', 'innerDiameter=80&outerDiameter=50'].map(
      (query) => `/replacements?${query}`,
    ),
    '/prices/:id': [`/prices/${list.id}`],
    '/imports/:id': [parts, prices].map(({ id }) => `/imports/${id}`),
  };
});

/** Read from the page's own table, so that a new page is visited without anyone remembering to add it. */
const ROUTES = [
  ...readFileSync(join(__dirname, '../../../web/src/app/routes.tsx'), 'utf8').matchAll(/\bpath: '([^']+)'/g),
].map(([, path]) => path);

/** What sticks out of the screen, unless it is inside something that is made to scroll sideways, as a table is. */
const TOO_WIDE = `(() => {
  const width = document.documentElement.clientWidth;
  const isWide = (box) => box.scrollWidth > box.clientWidth + 1;
  const cards = [...document.querySelectorAll('section')].filter((card) => getComputedStyle(card).overflowX === 'clip');
  const frames = [document.documentElement, ...document.querySelectorAll('[role=dialog]'), ...cards];
  const wide = frames.find((frame) => isWide(frame) || frame.getBoundingClientRect().right > width + 1);
  if (!wide) return '';
  const scrolls = (box) => box !== wide && box !== document.body && (getComputedStyle(box).overflowX !== 'visible' || scrolls(box.parentElement));
  const edge = Math.min(width, wide.getBoundingClientRect().right);
  const out = [...(wide === frames[0] ? document.body : wide).querySelectorAll('*')].filter((each) =>
    (each.getBoundingClientRect().right > edge + 1 || isWide(each)) && !scrolls(each));
  return wide.scrollWidth + ' px: ' + out.at(-1)?.outerHTML.slice(0, 300);
})()`;

async function settled(page: Page) {
  const busy = '[data-stale], .mantine-Skeleton-root, .mantine-Loader-root';
  await page.locator('h1').waitFor();
  await page.locator(busy).filter({ visible: true }).first().waitFor({ state: 'detached' });
}

async function tourist(locale: string, width: number) {
  const page = await site.newPage({ locale, viewport: { width, height: 740 } });
  await signIn(page, 'admin');
  const tooWide: string[] = [];
  const measure = async (place: string) => {
    const found = await page.evaluate<string>(TOO_WIDE);
    if (found) tooWide.push(`${place}: ${found}`);
  };
  return { page, tooWide, measure };
}

describe.each([
  ['es-ES', 320],
  ['en-GB', 390],
])('in %s, on a phone of %i px', (locale, width) => {
  const say = (en: string, es: string) => (locale === 'es-ES' ? es : en);

  test('every page fits, and speaks in words', async () => {
    const { page, tooWide, measure } = await tourist(locale, width);
    const addresses = ROUTES.flatMap((route) => stops[route] ?? route);
    expect(addresses.filter((address) => address.includes('/:'))).toEqual([]);
    for (const address of addresses) {
      await page.goto(address);
      await settled(page);
      await measure(address);
    }
    expect(tooWide).toEqual([]);
  }, 240_000);

  test('dialogs fit, and refuse in words', async () => {
    const { page, tooWide, measure } = await tourist(locale, width);
    const dialog = page.getByRole('dialog');
    const open = async (address: string, button: string | RegExp) => {
      await page.goto(address);
      await page.getByRole('button', { name: button }).first().click();
      await dialog.waitFor();
    };
    const submit = () => dialog.locator('button[type=submit]').click();

    for (const [address, button] of [
      ['/customers', /New customer|Nuevo cliente/],
      ['/users', /New user|Nuevo usuario/],
      [stops['/prices/:id'][0], /New price|Nuevo precio/],
    ] as const) {
      await open(address, button);
      await submit();
      await dialog.locator('[aria-invalid=true], [role=alert]').first().waitFor();
      await measure(`dialog ${address}`);
    }

    await open('/rules', /Import/);
    await dialog.locator('input[type=file]').setInputFiles({
      name: 'rules.json',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(faultyRulebook)),
    });
    await submit();
    await dialog
      .getByText(say('Rule “Cold”, applies when, condition 1', 'Regla «Frío», se aplica cuando, condición 1'))
      .waitFor();
    await measure('dialog of a faulty rulebook');

    const [editor] = stops['/rules/:id'];
    for (const [section, entry] of [
      ['rules', /^Edit(ar)?: (Cold|Frío)$/],
      ['formulas', /^Edit(ar)?: /],
      ['tables', /^Edit(ar)?: Materiale?s$/],
    ] as const) {
      await open(`${editor}&section=${section}`, entry);
      await measure(`dialog of ${section}`);
    }
    const source = (row: number) =>
      dialog.getByLabel(say(`Source, row ${row}`, `Fuente, fila ${row}`), { exact: true }).first();
    expect(await source(1).getAttribute('placeholder')).toContain('Halder');
    expect(await source(24).inputValue()).toBe(say("This firm's own choice", 'Criterio propio de esta empresa'));
    expect(tooWide).toEqual([]);
  }, 120_000);
});
