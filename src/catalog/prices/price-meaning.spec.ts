import { readGrids } from '../../tables/read-grids';
import type { Mapping } from '../../tables/table-reading';
import { readPriceFile } from './price-file';

/** Lines are parted by `|`. Gives the unit prices, then the codes of the questions and of the rows' errors. */
async function read(file: string, mapping: Mapping = {}, sheet?: string) {
  const grids = await readGrids(Buffer.from(file.replaceAll('|', '\n')), 'p.csv');
  const { prices, problems } = readPriceFile(
    grids.map((grid) => ({ ...grid, sheet })),
    mapping,
  );
  const errors = problems.filter(({ severity }) => severity === 'error');
  const asked = errors.filter(({ row }) => row === undefined).map(({ code }) => code);
  const found = [
    ...prices.map(({ entry }) => String(entry.unitPrice && Number(entry.unitPrice))),
    ...errors.map(({ code }) => code),
  ];
  return { result: (asked.length > 0 ? [...new Set(asked)] : found).join(' '), prices, problems };
}
const resultOf = async (...given: Parameters<typeof read>) => (await read(...given)).result;
const HEAD = 'Reference;Price';
const [M8, M10, RING] = ['M8 10.9;18,50', 'M10 10.9;24,00', 'RfN 7012 50x80;41,50'];

// prettier-ignore
test.each([
  ['18,50/100', '0.185'], ['18,50 /C', '0.185'], ['18,50 /M', '0.0185'], ['18,50 ‰', '0.0185'], ['18,50 € %', '0.185'],
  ['18,50 €/100 St.', '0.185'], ['€18.50 per 100', '0.185'], ['18,50 el ciento', '0.185'], ['18,50 EUR je 1.000 Stück', '0.0185'],
  ['18,50 (100 uds)', '0.185'], ['24 per dozen', '2'], ['18,50 € / 10', '1.85'], ['18,50 €/ud', '18.5'], ['18.50 each', '18.5'],
  ['18,50 € le cent', '0.185'], ['18,50 por millar', '0.0185'], ['18.50 per 50', '0.37'], ['18,50 € netto', '18.5'],
  ['30.00 %', 'unclear-per'], ['18,50 €/caja', 'unclear-pack'], ['18,50 €/m', 'not-a-price'], ['18,50 €/100 kg', 'not-a-price'],
  ['41²', '41'], ['41,50*', '41.5'], ['41 €²', 'not-a-price'], ['1.2k', 'not-a-price'], ['35 ct', 'not-a-price'], ['10-12', 'not-a-price'], ['(12.50)', 'out-of-range'],
  ['CHF 1’310.–', '1310'], ['Fr. 95.50', '95.5'], ['1 310,— €', '1310'], ['SFr. 12.-', '12'],
  ['a. Anfr.', 'null'], ['Call for price', 'null'], ['consultar precio', 'null'], ['su richiesta', 'null'], ['descatalogado', 'null'],
])('the cell %s gives %s', async (cell, expected) => expect(await resultOf(`${HEAD}|M8 10.9;${cell}`)).toBe(expected));

// prettier-ignore
test.each([
  ['EUR/100', '0.185'], ['Price/C', '0.185'], ['Price per M', '0.0185'], ['Preis %', '0.185'], ['Preis ‰', '0.0185'],
  ['Precio el ciento', '0.185'], ['Precio (€/100 uds)', '0.185'], ['Preis je 100 Stück', '0.185'], ['Price per hundred', '0.185'],
  ['Price [EUR/1000]', '0.0185'], ['Prix par 100', '0.185'], ['Precio x 100', '0.185'], ['Price per 10', '1.85'], ['Price per 50', '0.37'],
  ['Price / pc', '18.5'], ['Price excl. VAT', '18.5'], ['Precio sin IVA', '18.5'], ['Price per 100 excl. VAT', '0.185'],
])('the heading %s gives %s', async (heading, expected) => expect(await resultOf(`Reference;${heading}|${M8}`)).toBe(expected));

// prettier-ignore
test.each([
  ['Einheit', '100 St.', 'Stück', '0.185 41.5'], ['Unidad', 'ciento', 'ud', '0.185 41.5'], ['UOM', 'C', 'EA', '0.185 41.5'],
  ['Per', '100', '1', '0.185 41.5'], ['U.M.', 'millar', 'juego', '0.0185 41.5'], ['ME', '%', '', '0.185 41.5'],
  ['Unit', 'pcs', 'set', '18.5 41.5'], ['PE', '1', '1', '18.5 41.5'], ['PE', '100', '0', '0.185 41.5'],
  ['Remarks', 'price per 100', 'new', '0.185 41.5'], ['Currency', 'EUR/100', 'EUR', '0.185 41.5'],
  ['Xyz', '100 uds', 'ud', 'unclear-per'], ['Xyz', '100', '1', 'unclear-per'], ['Unit', 'M', 'EA', 'unclear-per'],
  ['Unidad', 'caja', 'ud', 'unclear-pack'], ['PE', '2', '0', 'per-codes'], ['Preiseinheit', '3', '1', 'per-codes'],
  ['Unit', '100', '#N/A', '0.185 cell-error'],
  ['Description', 'Screw M8 x 100', 'Ring 70/100 for 100 Nm', '18.5 41.5'], ['Description', 'Box of 100 pcs', '100% steel', '18.5 41.5'],
  ['Length', '100', '10', '18.5 41.5'], ['Weight per 100', '100', '1', '18.5 41.5'], ['Min. order', '100 pcs', '1 pc', '18.5 41.5'],
  ['Rabattgruppe', 'C', 'M', '18.5 41.5'],
])('a column %s of %s and %s gives %s', async (heading, one, other, expected) =>
  expect(await resultOf(`${HEAD};${heading}|${M8};${one}|${RING};${other}`)).toBe(expected));

// prettier-ignore
test.each([
  ['All prices per 100 pieces', '0.185'], ['Precios por cada 100 unidades', '0.185'], ['Preise in € je 100 Stück', '0.185'],
  ['Precios por ciento', '0.185'], ['EUR/100', '0.185'], ['Preise verstehen sich pro 1.000 Stk. zzgl. MwSt.', '0.0185'], ['Per 100', '0.185'],
  ['Prix pour 100 pièces', '0.185'], ['Prices per box', 'unclear-pack'], ['100 uds', 'unclear-per'],
  ['Prices per piece, screws per 100', 'unclear-per'],
  ['Price list 10/2027', '18.5'], ['Preise per 10.01.2027', '18.5'], ['Series 100 prices', '18.5'], ['Weights in kg per 100 pcs', '18.5'],
  ['Minimum order 100 pcs', '18.5'], ['Precios con un 21 por ciento de IVA', '18.5'], ['Free delivery for 100 EUR', '18.5'],
])('the title or note %s gives %s', async (line, expected) => {
  expect(await resultOf(`${line}||${HEAD}|${M8}`)).toBe(expected);
  expect(await resultOf(`${HEAD}|${M8}||${line}`)).toBe(line === '100 uds' ? '18.5' : expected);
});

// prettier-ignore
test.each([
  [`${HEAD}|${RING}|Screws: prices per 100 pcs|${M8}|Locking assemblies|${RING}`, '41.5 0.185 41.5'],
  [`${HEAD}|Tornillos (el ciento)|${M8}|M9 10.9|${M10}|Anillos: precio por unidad|${RING}`, '0.185 0.24 41.5'],
  [`${HEAD}|${RING}|Schrauben;je 100|${M8}`, '41.5 0.185'],
  [`${HEAD}|${RING}|Screws per 100;Screws per 100|${M8}`, '41.5 0.185'],
  [`${HEAD}|;EUR/100|${M8}`, '0.185'],
  [`Screws, per 100|${HEAD}|${M8}|Page 1|${HEAD}|${M10}||Rings|${HEAD}|${RING}`, '0.185 0.24 41.5'],
  [`Prices per 100|${HEAD}|Class 10.9 screws|${M8}|Longer ones|${M10}`, '0.185 0.24'],
  [`Prices per 100|${HEAD}|${M8}||Prices per 1000|${HEAD}|${M10}`, '0.185 0.024'],
  [`;Price per 100;|Reference;1+;500+|${M8};17,00`, '0.185 0.17'],
  [`Reference;ab 1 Stück;ab 100 Stück|${M8};17,00`, '18.5 17'],
  [`${HEAD};PE;ME|${M8};100;Stück`, '0.185'],
  [`Prices per 100|Reference;Price per 100|M8 10.9;18,50/100`, '0.185'],
  [`${HEAD}|CAL 70/100;18,50|M8 x 100;24,00`, '18.5 24'],
  [`${HEAD}|${M8}|Prices per 100||Rings|${RING}`, 'unclear-per'],
  [`Prices per 100|Reference;Price per 1000|${M8}`, 'conflicting-per'],
  [`Prices per 100|${HEAD}|${M8}||All prices per 1000`, 'conflicting-per'],
  [`Prices per 100|Reference;Price each|${M8}`, 'conflicting-per'],
])('%s gives %s', async (file, expected) => expect(await resultOf(file)).toBe(expected));

test('the name of a sheet counts', async () => {
  expect(await resultOf(`${HEAD}|${M8}`, {}, 'Schrauben je 100')).toBe('0.185');
  expect(await resultOf(`${HEAD}|${M8}`, {}, 'Serie 100')).toBe('18.5');
});

const AT_ODDS = `Prices per 100|${HEAD};Unit|${M8};100 pcs|${RING};each`;
const NOTED = `${HEAD}|${M8}|${RING}||Screws are priced per 100`;
const CODED = `${HEAD};PE|${M8};2|${RING};0`;
test.each([
  [AT_ODDS, {}, 'conflicting-per'],
  [AT_ODDS, { perConflict: 'nearest' }, '0.185 41.5'],
  [AT_ODDS, { perConflict: 'farthest' }, '0.185 0.415'],
  [AT_ODDS, { per: '1' }, '18.5 41.5'],
  [NOTED, {}, 'unclear-per'],
  [NOTED, { perDoubt: 'applies' }, '0.185 41.5'],
  [NOTED, { perDoubt: 'ignored' }, '18.5 41.5'],
  [CODED, { perCodes: 'codes' }, '0.185 41.5'],
  [CODED, { perCodes: 'counts' }, '9.25 41.5'],
  [CODED, { perCodes: 'yes' }, 'unknown-answer per-codes'],
])('%s answered with %j gives %s', async (file, set, expected) => expect(await resultOf(file, { set })).toBe(expected));

test('a column of pack sizes divides once it is chosen to', async () => {
  const file = `Prices per box|${HEAD};VPE|${M8};100`;
  expect(await resultOf(file)).toBe('unclear-pack');
  expect(await resultOf(file, { columns: { VPE: { field: 'per' } } })).toBe('0.185');
});

// prettier-ignore
test.each([
  ['Pack size', 'packs'], ['VPE', 'packs'], ['Uds/caja', 'packs'], ['Verpackungseinheit', 'packs'], ['Dto. %', 'discount'],
  ['Rabattgruppe', 'discount'], ['Legierungszuschlag', 'surcharge'], ['Recargo', 'surcharge'], ['I.V.A.', 'tax'], ['MwSt', 'tax'],
])('a column %s is warned of', async (heading, topic) => {
  const { problems } = await read(`${HEAD};${heading}|${M8};21`);
  expect(problems).toMatchObject([{ severity: 'warning', message: { en: expect.stringContaining(topic) } }]);
});

// prettier-ignore
test.each([
  ['VAT included', 1], ['Precios con IVA incluido (21 %)', 1], ['Preise inkl. 19 % MwSt.', 1], ['Prix TTC', 1], ['Less 35 % discount', 1],
  ['VAT excluded', 0], ['IVA no incluido', 0], ['Preise zzgl. 19 % MwSt.', 0], ['Prices do not include VAT', 0], ['Shrink disc prices', 0],
])('the title %s has %i warnings', async (title, count) => expect((await read(`${title}|${HEAD}|${M8}`)).problems).toHaveLength(count));

test.each([
  ['Tornillo (caja de 100)', 1],
  ['Schraube, 100er Pack', 1],
  ['Gearbox 100, for a box frame', 0],
])('a description such as %s is warned of only if it counts a pack', async (description, warnings) => {
  const plain = Array.from({ length: 9 }, (_, index) => `R${index};1,50;Ring`).join('|');
  const { problems } = await read(`${HEAD};Description|${plain}|${M8};${description}`);
  expect(problems.filter(({ message }) => message.en.includes('speaks of packs'))).toHaveLength(warnings);
});

test.each(['SEK', 'XCG', 'CAD', 'TRY', 'chf'])('a price per 100 is read alike in %s', async (code) => {
  const files = [
    `Prices in ${code}/100|${HEAD}|${M8}`,
    `${code}/100|${HEAD}|${M8}`,
    `${HEAD} [${code}/100]|${M8}`,
    `${HEAD};Note|${M8};${code}/100`,
    `${HEAD}|${M8}|All prices in ${code} per 100`,
  ];
  for (const file of files) expect([file, await resultOf(file)]).toEqual([file, '0.185']);
});

test.each(['KGS/100', 'Weight in KGS/100', 'ALL 100 PCS', 'cup/100'])(
  'the remark %s names no currency',
  async (remark) => {
    expect(await resultOf(`${HEAD};Note|${M8};${remark}`)).toBe('18.5');
  },
);
