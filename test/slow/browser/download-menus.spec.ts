import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expectAccessible, signIn, startSite } from '../../browser/harness';
import { checkOf, inquiry, REFERENCE } from '../../harness/client';
import { lineOf, quoting } from '../../harness/quoting';
import { saved } from '../../harness/reviews';
import { entriesOf } from '../../support/zip-reader';

const menuOf = (page: Page) => page.getByRole('button', { name: /^(Download|Descargar)$/ });

async function choose(page: Page, name: string | RegExp, language?: string) {
  await menuOf(page).click();
  if (language) await page.getByRole('menuitemradio', { name: language }).click();
  await page.getByRole('menuitem', { name }).click();
}

async function downloaded(...choice: Parameters<typeof choose>) {
  const [file] = await Promise.all([choice[0].waitForEvent('download'), choose(...choice)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test('files are downloaded beside the chosen part, from a revision and from a quote, or refused in words', async () => {
  const site = await startSite();
  const page = await site.newPage();
  await signIn(page, 'sales');

  await page.goto(`/configure?shaft.diameter=50&load.torque=1200&hub.material=Ck45&part=${REFERENCE}&view=choice`);
  await menuOf(page).click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  const unsaved = await downloaded(page, /DXF/, 'In Spanish');
  expect(unsaved.name).toBe('plano-RfN-7012-50x80-SIN-GUARDAR-SIN-FIRMAR.dxf');
  expect(unsaved.bytes.toString()).toContain('SIN GUARDAR');

  const pinion = await saved(site.sales, checkOf(1200), 'Piñón');
  await site.sales
    .put(`/configurations/${pinion.id}`, { version: pinion.version, application: inquiry(900) })
    .expect(200);
  await page.goto(`/configurations/${pinion.id}?revision=1`);
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(/model\.step/, (route) => held.then(() => route.continue()));
  const model = downloaded(page, '3D model');
  await page.getByText('Preparing the file…').waitFor();
  expect(await menuOf(page).getAttribute('aria-busy')).toBe('true');
  release();
  expect((await model).name).toBe('model-Piñón-r1-SUPERSEDED-UNSIGNED.step');

  await page.goto(`/configure?edit=${pinion.id}`);
  expect((await downloaded(page, 'Mounting record')).name).toBe('mounting-Piñón-r2-UNSIGNED.pdf');

  const spanish = await site.newPage({ locale: 'es-ES' });
  await signIn(spanish, 'sales');
  const downloads: unknown[] = [];
  spanish.on('download', (file) => downloads.push(file));
  const part = { ...pinion.result.part, reference: 'Own 50x80', length: undefined };
  await spanish.goto(`/configurations/${(await saved(site.sales, checkOf(1200, { part }))).id}`);
  await choose(spanish, /DXF/);
  await spanish
    .getByRole('alert')
    .getByText(/No se puede dibujar ni modelar Own 50x80 sin su longitud/)
    .waitFor();
  expect(downloads).toEqual([]);

  const quote = await quoting(() => site).draft([lineOf(pinion, { unitPrice: '40' })]);
  await spanish.goto(`/quotes/${quote.id}`);
  const archive = await downloaded(spanish, /^ZIP/);
  expect(archive.name).toMatch(/\.zip$/);
  expect(entriesOf(archive.bytes)).toHaveLength(5);
}, 120_000);
