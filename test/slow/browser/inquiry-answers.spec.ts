import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expectAccessible, signIn, type Site, startSite } from '../../browser/harness';
import { eventually } from '../../harness/eventually';

const FILE = [
  'Cliente;Par;Ø eje;Material cubo;Factor de servicio;series;kind;rank by',
  'Acme;1.200;50;Ck45;1;cal-pb, cal-pa;locking assembly;margin',
].join('\n');
const HIDING = join(__dirname, '../../fixtures/spreadsheets/inquiry-hidden-things.ods');

let site: Site;
beforeAll(async () => {
  site = await startSite();
});

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

test('a Spanish file is asked about, opens with its filter, and loses its answers only by consent', async () => {
  const page = await site.newPage();
  await signIn(page, 'sales');
  await page.goto('/inquiries');
  const file = { name: 'marzo.csv', mimeType: 'text/csv', buffer: Buffer.from(FILE) };
  await page.locator('input[type=file]').setInputFiles(file);
  expect(await button(page, /^A comma/).getAttribute('data-variant')).toBe('filled');
  const address = new URL(page.url()).pathname;
  const run = async () => (await site.sales.get(address)).body;
  expect((await run()).mapping).toEqual({});
  await button(page, /^A comma/).click();
  await button(page, /^A comma/).waitFor({ state: 'detached' });
  await button(page, 'Answer the inquiry').click();
  await page.getByText('Only: CAL-PB, CAL-PA, locking assembly').waitFor();
  const [row] = (await site.sales.get(`${address}/rows`)).body.items;
  expect(row.application['load.torque']).toBe(1200);

  await page.getByRole('link', { name: /^Row 2/ }).click();
  await page.getByRole('article').first().getByText(row.offers[0].reference).first().waitFor();
  expect(await page.getByLabel('Rank by').first().inputValue()).toBe('Most margin');
  expect(await page.locator('.mantine-Pill-label').allInnerTexts()).toEqual(['CAL-PB', 'CAL-PA', 'Locking assembly']);

  await page.goto(address);
  await button(page, 'Change the columns').click();
  const unit = page.getByLabel('Unit of Par');
  await unit.selectOption({ index: 2 });
  await page.getByRole('dialog', { name: 'Discard the answers?' }).waitFor();
  await expectAccessible(page);
  await button(page, 'Cancel').click();
  expect([await unit.inputValue(), (await run()).status]).toEqual(['', 'done']);
  await page.getByLabel('Decimal mark of Par').selectOption('.');
  await button(page, 'Discard and change').click();
  await eventually(async () => expect((await run()).status).toBe('checking'));
  await page.getByLabel('Decimal mark of Par').selectOption(',');
  await eventually(async () => expect((await run()).mapping.columns.Par.decimalMark).toBe(','));
});

test('a Spanish reader is told what a workbook hides, gets semicolons, and is asked before deleting', async () => {
  const page = await site.newPage({ locale: 'es-ES' });
  await signIn(page, 'engineer');
  await page.goto('/inquiries');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'Marzo 2027.ods', mimeType: 'application/octet-stream', buffer: readFileSync(HIDING) });
  const warning = page.getByText(/El archivo con las respuestas omite.*la hoja oculta "Márgenes"/);
  await warning.waitFor();
  await button(page, 'Responder 3 consultas').click();
  const csv = await page.getByRole('link', { name: 'CSV' }).getAttribute('href');
  expect(await (await page.request.get(csv!)).text()).toContain('Cliente;Par;');
  expect(await warning.count()).toBe(1);

  await page.goto('/inquiries');
  const kept = async () => (await site.engineer.get('/inquiries')).body.total;
  for (const [choice, left] of [
    ['Cancelar', 1],
    ['Eliminar', 0],
  ] as const) {
    await page.getByRole('button', { name: /Marzo 2027/ }).click();
    await page.getByRole('menuitem').click();
    await page.getByRole('link', { name: 'Descargar antes las respuestas' }).waitFor();
    await button(page, choice).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await kept()).toBe(left);
  }
});
