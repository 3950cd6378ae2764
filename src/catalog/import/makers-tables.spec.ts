import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { starter } from '../../../test/support/solver';
import { csvLines, xlsxBytes } from '../../tables/write-table';
import { matchKey } from '../../text/matching';
import { Catalog } from '../catalog';
import { partRows } from '../part-export-rows';
import { demoParts, starterParts } from './shipped-parts';
import { everyPart, readPartTable } from './part-table';
import { suspicions } from './suspicions';

const { program } = starter.rulebook;
const SHIPPED = starterParts();
const SET = { kind: 'locking-assembly', series: 'S', basis: 'illustrative', source: 'x' };
const DISC = { kind: 'shrink-disc' };
const storedAmong = (parts) => ({
  find: (typed) => parts.find(({ reference }) => matchKey(reference) === matchKey(typed)),
});

const read = (text, set = {}, more = {}, stored?) =>
  readPartTable(Buffer.from(text), 't.csv', { set: { ...SET, ...set }, ...more }, stored, program);
const parts = async (...args: Parameters<typeof read>) => everyPart(await read(...args));
const codes = async (...args: Parameters<typeof read>) =>
  (await read(...args)).problems.map(({ code, row }) => [code, row]);

describe('headings', () => {
  const PART = { innerDiameter: 50, outerDiameter: 80, torque: 1800, axialForce: 72, hubPressure: 118 };
  it.each([
    'd;D;Mt;Fax;pN\n50;80;1800;72;118',
    'D;d;M;F;Pm\n80;50;1800;72;118',
    'd;d;mt;fax;pn\n80;50;1800;72;118',
    'D_MM;D_MM;MT_NM;FAX_KN;PN_NMM2\n50;80;1800;72;118',
    'Bore (mm);Outside diameter (mm);Torque [kNm];Thrust [N];Hub pressure [MPa]\n50;80;1,8;72000;118',
    'Ø d;Ø D;Par (Nm);Fuerza axial (kN);Presión cubo\n50;80;1800;72;118',
    'Diámetro del eje;Diámetro exterior;Par transmisible Mt;Carga axial;Presión sobre el cubo N/mm²\n50;80;1800;72;118',
    'Innendurchmesser in mm;Außendurchmesser in mm;Übertragbares Drehmoment in Nm;Axialkraft;Flächenpressung Nabe\n50;80;1800;72;118',
    'Catalogue 2026\n\nd;D;T;F;pN\nmm;mm;kNm;kN;N/mm²\n50;80;1,8;72;118\n\nAll figures subject to change',
    'd;D;T;F;pN\n[cm];[cm];[daNm];[kN];[bar]\n5;8;180;72;1180',
    'Dimensions [cm];;Torque;Axial force;Pressure\nd;D;M;F;hub\n;;Nm;kN;MPa\n5;8;1800;72;118',
    'd_mm;D [mm];M;F;pN\nmm;mm;Nm;-;\n50;80;1800;72;118',
    'Size;Torque;Axial force;Hub pressure\n50 x 80;1 800;72;118',
    'd;D;Torque [ft-lb];Torque [Nm];F;pN\n50;80;1328;1800;72;118',
    '| d | D | M | F | pN |\n|---|---|---|---|---|\n| 50 | 80 | 1800 | 72 | 118 |',
    'd mm D mm Par Nm Fuerza axial kN Presión cubo N/mm²\n50 80 1800 72 118',
    'd D Mt Fax pN\nmm mm kNm kN MPa\n50 80 1,8 72 118',
    'd     D     Torque   Axial force   Hub pressure\n50    80    1 800    72            118',
    '[{"d": 50, "D": 80, "Par (kNm)": "1,8", "Fax": 72, "pN": 118}]',
  ])('reads %j', async (text) => expect(await parts(text)).toEqual([{ ...SET, ...PART, reference: 'S 50x80' }]));

  it.each([
    'Size;;Transmissible torque or axial force;;Contact pressure at\nd;D;M;F;Hub PN\nmm;mm;Nm;kN;N/mm²\n50;80;1800;72;118',
    'Durchmesser;;Drehmoment;Axialkraft;\nDiameter;;Torque;Axial force;\nDiámetro;;Par;Fuerza axial;\nd;D;M;F;pN\nmm;mm;kNm;kN;MPa\n50;80;1,8;72;118',
    'd x D [mm];Mt Maximum Transmitted Torque;Übertragbare Axialkraft Fa max. [kN];Presión s/cubo\n50 x 80;1800;72;118',
    'Ø int.;Ø ext.;Drehmoment / Torque [kNm];F.axial (daN);P. cubo\n50;80;1,8;7200;118',
    'd;D;Mt¹⁾ [Nm];Fax 2) [kN];pN**\n50 h8;80*;1800¹⁾;72 (2);118 1)\n1);at full tightening',
    'd;D;Mt N·m {kgf·m};Fax kN (lbf);pN\n50;80;1800 {184};72 (16186);118',
    'mm;mm;kNm;N;MPa\nd;D;Mt;Fax;pN\n50;80;1,8;72000;118',
    'd;D;Mt;Fax;pN\ncm;;kNm;kN;MPa\n5;8;1,8;72;118',
    'Torques in kNm, forces in N\nd;D;Mt;Fax;pN\n50;80;1,8;72000;118',
    'd;D;Mt;Fax;pN\n5;8;1800;72;118\nAll dimensions in cm',
    'Also available in inches\nd;D;Mt;Fax;pN\n50;80;1800;72;118',
    'd;D;Torque;Unit;Fax;pN\n50;80;1,8;kNm;72;118',
    'd;D;Par;Fuerza axial;Presión cubo\n;;Mt;Fa;Pm\n50;80;1800;72;118',
    'Maker:;Acme\nd;D;Mt;Fax;pN\n50;80;1800;72;118',
    'd x D Mt Fax pN\nmm kNm kN MPa\n50 x 80 1,8 72 118\nPage 2',
    'd\nmm D\nmm Mt\nkNm\nFax\nkN\npN\n50 80 1,8 72 118',
  ])('reads the printed %j', async (text) => {
    expect(await parts(text)).toEqual([{ ...SET, ...PART, reference: 'S 50x80' }]);
  });

  it.each([
    [
      ';;;Screws;;\nd;D;T;M;Length;Torque\n50;80;1800;M8;22;35',
      { torque: 1800, screwSize: 'M8', tighteningTorque: 35 },
    ],
    [';;Screws;;\nd;D;Size;MA;Mt\n50;80;M8;35;1800', { torque: 1800, screwSize: 'M8', tighteningTorque: 35 }],
    ['d;D;Tipo;kg\n50;80;M8x22;0,6', { screwSize: 'M8x22', mass: 0.6 }],
    ['Bore;Outer diameter;Weight\nd;D;G\n50;80;0,6', { mass: 0.6 }],
    ['d;D;Presión eje;Presión cubo\n;;Pa;Pm\n50;80;190;118', { shaftPressure: 190, hubPressure: 118 }],
    ["d;D;P [MPa];P' [MPa]\n50;80;190;118", { shaftPressure: 190, hubPressure: 118 }],
    ['d;D;Mt;Screw\nmm;mm;kNm;DIN 912\n50;80;1,8;M8', { torque: 1800, screwSize: 'M8' }],
    ['d;D;Mt\n50;80;on request', {}],
  ])('tells whose figure each is in %j', async (text, expected) => {
    expect(await parts(text)).toEqual([
      { ...SET, reference: 'S 50x80', innerDiameter: 50, outerDiameter: 80, ...expected },
    ]);
  });

  it.each([
    [';Screws;\nd;Size;Torque\n50;M8;35', 'unclear-column'],
    ['d;D;Bending moment\n;;M\n50;80;320', 'unclear-column'],
    [';Minimum hub\nd;Outer diameter\n50;110', 'unclear-column'],
    ['d;D;Mt\n;;kpond\n50;80;2', 'unknown-unit'],
    ['d;D;Mt\n20;47;280\n;;kNm\n200;260;52', 'unclear-units'],
    ['d D B Mt Fax\nmm kNm kN\n100 145 33 9 192', 'unclear-units'],
  ])('refuses the whole of %j', async (text, code) => expect(await codes(text)).toEqual([[code, undefined]]));

  it('says where it took a unit from, or dropped a footnote', async () => {
    expect((await codes('d;D;Mt\nin;;Nm\n2;3;1800*')).map(([code]) => code).sort()).toEqual([
      'assumed-unit',
      'footnote',
    ]);
  });

  it('keeps the units of headings that are repeated without them', async () => {
    const text = 'd;D;Mt\nmm;mm;kNm\n100;145;9\nContinued\nd;D;Mt\n200;260;52';
    expect(await parts(text)).toMatchObject([{ torque: 9000 }, { torque: 52000 }]);
  });

  it('reads thousands with a space out of a PDF only where the row above bears them out', async () => {
    const reading = await read('d D Mt Fax pN\n45 75 950 42 120\n50 80 1 900 76 118\n55 85 2 200 118');
    expect(reading.parts.map(({ part }) => part.torque)).toEqual([950, 1900]);
    expect(reading.problems).toMatchObject([{ code: 'unclear-row', row: 4 }]);
  });

  it.each(['d [in],D [in]\n1 1/8,1.875', 'Size (inch),Mt\n1-1/8 x 1.875,', 'd D\nin in\n1 1/8 1.875'])(
    'reads the inches of %j',
    async (text) => expect(await parts(text)).toMatchObject([{ innerDiameter: 28.575, outerDiameter: 47.625 }]),
  );

  it('asks once for a basis and a source, and names fields in Spanish', async () => {
    const text = 'd;D;M\n20;47;280\n25;50;400\n60;50;';
    const { problems } = await read(text, {}, { set: { kind: 'ring-pair', series: 'S' } });
    expect(problems.map(({ code, row }) => [code, row])).toEqual([
      ['missing-column', undefined],
      ['missing-column', undefined],
      ['too-small', 4],
    ]);
    expect(problems[2].message.es).toContain('mayor que "diámetro interior"');
  });

  it('converts inches and kgf·m', async () => {
    expect(await parts('Part no.,d (in),D (inch),Torque (kgf·m)\nA,1 1/2,2.5,100')).toMatchObject([
      { reference: 'A', innerDiameter: 38.1, outerDiameter: 63.5, torque: 980.665 },
    ]);
    expect(await parts('Dimensions in inches\nd,D\n1,2')).toMatchObject([{ innerDiameter: 25.4, outerDiameter: 50.8 }]);
  });

  it.each([
    ['d,D,L,L1\n50,80,30,20', { length: 30, loadLength: 20 }],
    ['d,D,l,H\n50,80,20,30', { length: 30, loadLength: 20 }],
    ['D,D,L,H\n50,80,20,30', { length: 30, loadLength: 20 }],
    ['d,D,L,l,L1\n50,80,24,20,32', { length: 32, loadLength: 20, drawing: { L: 24 } }],
    ['d,D,L,L1,L2\n50,80,20,25,30', { length: 30, drawing: { L: 20, L1: 25 } }],
    ['d,D,D1,e,B\n50,80,90,3,7', { flangeDiameter: 90, drawing: { e: 3, B: 7 } }],
    [
      'd,D,d1,MA,Z,screw\n50,80,53,35,8,M8',
      { drawing: { d1: 53 }, tighteningTorque: 35, screwCount: 8, screwSize: 'M8' },
    ],
    ['d,D,H_mm,e_mm\nmm,mm,mm,mm\n50,80,30,3', { length: 30, drawing: { e: 3 } }],
    ['d,D,E [N]\n50,80,900', { preload: 0.9 }],
  ])('settles the letters of %j', async (text, expected) => {
    expect(await parts(text)).toEqual([
      { ...SET, reference: 'S 50x80', innerDiameter: 50, outerDiameter: 80, ...expected },
    ]);
  });

  it.each([
    ['d,D,Torque (x1000)\n50,80,2', /Torque \(x1000\): This heading is not clear/],
    ['d,D,Torque [kN]\n50,80,2', /"kN" is for a force/],
    ['d,D,Torque\nmm,mm,kpond\n50,80,2', /"kpond" is not a known unit/],
    ['d,D,M [kNm]\nmm,mm,Nm\n50,80,2', /"kNm, Nm" is not a known unit/],
    ['d,D,Torque MA\n50,80,2', /"torque" or "tighteningTorque"/],
    ['d,D,M,T\n50,80,2,3', /torque appears twice/],
    ['D,L\n50,20', /"innerDiameter" or "outerDiameter"/],
    ['d;D;M\n50;80;1.800', /row 2, M: "1.800" reads two ways/],
    ['d D M\n50 80 1 800', /row 2: This line has more or fewer values/],
    ['d,D\n80,50', /row 2, D: This must be larger/],
  ])('does not guess at %j', (text, message) => expect(parts(text)).rejects.toThrow(message));

  it('follows a mapping, also where no heading is known', async () => {
    const columns = {
      uno: { field: 'innerDiameter' },
      dos: { field: 'torque', unit: 'kNm', decimalMark: '.' },
      tres: { field: null },
    };
    const text = 'uno;dos;tres\n50;1.800;9';
    expect((await read(text)).columns.map(({ key }) => key)).toEqual(['uno', 'dos', 'tres']);
    expect(await parts(text, {}, { columns })).toMatchObject([{ innerDiameter: 50, torque: 1800 }]);
  });
});

describe('shrink discs', () => {
  const points = [
    { shaftDiameter: 19, torque: 180 },
    { shaftDiameter: 20, torque: 210 },
    { shaftDiameter: 21, torque: 250 },
  ];
  it.each([
    'd;dw;D;M\n24;19;50;180\n24;20;50;210\n24;21;50;250',
    'd;dw;D;M\n24;19;50;180\n;20;;210\n;21;50;250',
    'd;dw;D;M\n24;19 20 21;50;180 210 250',
    'd;dw;D;M\n24;19/20/21;50;180 / 210 / 250',
    'Ref;d;dw;D;M\nS 24x50;24;19;50;180\n;;20;;210\n;24;21;50;250',
    'd dw D M\n24 19 50 180\n20 210\n21 250',
    'Referencia d h8 mm d_s mm D mm Par Nm\nS 24x50 24 19 20 21 50 180 210 250',
  ])('reads %j', async (text) => expect(await parts(text, DISC)).toMatchObject([{ reference: 'S 24x50', points }]));

  it('does not carry a size down to a row of other dimensions', async () => {
    const reading = await read('d;dw;D;M\n24;19;50;180\n;20;60;900\n;21;;950', DISC);
    expect(reading.parts.map(({ part }) => part.points)).toEqual([[points[0]]]);
    expect(reading.problems.map(({ code, row }) => [code, row])).toEqual([
      ['no-size', 3],
      ['no-size', 4],
    ]);
  });

  it('refuses sizes that stand in the middle of their rows, and one rating for several shafts', async () => {
    expect(
      (await read('d;dw;D;M\n;19;;180\n24;20;50;210\n;21;;250\n;22;;900\n30;25;60;950\n;26;;990', DISC)).parts,
    ).toEqual([]);
    await expect(parts('d;dw;D;M\n24;19 20;50;1 200', DISC)).rejects.toThrow(/row 2, M: .*one value for each/);
  });

  it('keeps the safe one of two figures, and says so', async () => {
    const reading = await read('d;dw;D;M;pN\n44;35;80;770;180\n44;35;80;690;185', DISC);
    expect(reading.parts[0].part).toMatchObject({ hubPressure: 185, points: [{ torque: 690 }] });
    expect(reading.problems.map(({ code }) => code).sort()).toEqual(['duplicate-size', 'highest-pressure']);
  });
});

it('reads several tables out of a pasted page, with tabs or with spaces', async () => {
  const page = [
    'Bujes, casquillos y anillos',
    '',
    'Referencia\td mm\tD mm\tL mm',
    'AB-C 10/ 13\t10\t13\t4,5',
    'AB-C 90/101\t90\t101\t17,0',
    '',
    'Para transmitir pares elevados, hasta el AB-D 48/80',
    'Referencia\td mm\tD mm\tB mm\tL mm',
    'AB-D 19/ 47\t19\t47\t42\t48',
    'Montaje',
    'Apriete en cruz',
    'Consúltenos',
    'Tel: 900 10 20 30',
  ].join('\n');
  for (const text of [page, page.replaceAll('\t', ' ')]) {
    expect((await parts(text)).map(({ reference, length }) => [reference, length])).toEqual([
      ['AB-C 10/13', 4.5],
      ['AB-C 90/101', 17],
      ['AB-D 19/47', 48],
    ]);
  }
});

describe('a file of ratings', () => {
  const complete = (text, set = { basis: 'published', source: 'New sheet' }, among = SHIPPED) =>
    readPartTable(Buffer.from(text), 't.csv', { set }, storedAmong(among), program);

  it('completes a part however it is spelled, in place of what it borrowed', async () => {
    const [{ part }] = (await complete('Referencia;Par\ncal-pa20/ 47;300')).parts;
    const catalog = new Catalog(SHIPPED.map((one) => (one.reference === part.reference ? part : one)));
    expect(catalog.find('CAL-PA 20/47')).toMatchObject({
      torque: 300,
      length: 26,
      source: 'New sheet',
      basis: 'equivalent',
    });
    expect(catalog.find('CAL-PA 20/47').borrowed).not.toContain('torque');
  });

  it('keeps the source and the weaker basis of ratings that it does not restate, and is the same when repeated', async () => {
    const stored = { ...starter.catalog.find('RfN 7012 50x80'), basis: 'illustrative', source: 'Old sheet' };
    const text = 'Ref;Torque\nRfN 7012 50x80;1700';
    const [{ part }] = (await complete(text, undefined, [stored])).parts;
    expect(part).toMatchObject({ torque: 1700, basis: 'illustrative', source: 'New sheet; Old sheet' });
    expect(everyPart(await complete(text, undefined, [part]))).toEqual([part]);
  });

  it('adds to the points of a disc', async () => {
    const [{ part }] = (await complete('Ref;dw;M\nCAL-PSD 125/215;90;13000')).parts;
    expect(part.points).toEqual([{ shaftDiameter: 85 }, { shaftDiameter: 90, torque: 13000 }, { shaftDiameter: 95 }]);
  });

  it.each([
    ['Ref;Torque\nCAL-PA 20/47;300', { basis: 'published' }, /row 1: New ratings need their own source/],
    ['Ref;Torque\nCAL-PZ 20/47;300', undefined, /row 2, Ref: "CAL-PZ 20\/47" is not in the catalogue/],
    ['Ref;d\nNew;20', undefined, /row 2, kind: A new part needs its kind/],
    ['Ref;Maker\nCAL-PA 20/47;Acme', undefined, /already a part of "SITASA"/],
  ])('refuses %j', (text, set, message) => expect(complete(text, set).then(everyPart)).rejects.toThrow(message));
});

describe('wrong data', () => {
  it('is found in the starter parts, and nowhere else', () => {
    expect(suspicions([...SHIPPED, ...demoParts()], program).map(({ reference, field }) => [reference, field])).toEqual(
      [
        ['CAL-PH 35/50', 'innerDiameter'],
        ['CAL-PH 55/68', 'outerDiameter'],
        ['SAPL-D4-28x55', 'axialForce'],
        ['SAPL-D4-65x95', 'shaftPressure'],
      ],
    );
  });

  it('is found wherever a figure has slipped by 10 or 1000, and only there', () => {
    const series = SHIPPED.filter(({ maker }) => maker === 'Ringfeder');
    const slips = fc.tuple(
      fc.nat(series.length - 1),
      fc.constantFrom('torque', 'hubPressure', 'length'),
      fc.constantFrom(10, 0.1, 1000, 0.001),
    );
    const isFound = ([index, field, factor]) => {
      const slipped = series.with(index, { ...series[index], [field]: series[index][field] * factor });
      expect(suspicions(slipped, program).filter(({ code }) => code === 'out-of-line')).toMatchObject([
        { reference: series[index].reference, field },
      ]);
    };
    fc.assert(fc.property(slips, isFound), { seed: 7, numRuns: 80 });
  });

  it('includes a size given twice', async () => {
    expect(await codes('Ref,d,D\nA,20,47\nB,20,47\nA,20,47')).toEqual([
      ['duplicate-size', 3],
      ['duplicate-size', 4],
    ]);
  });
});

describe('an export', () => {
  const odd = ['=1+1', '+A', "'=B", '@C;-D', '"quoted", too', '0025', 'Total', 'torque'].map((reference) => ({
    reference,
    kind: 'ring-pair',
    innerDiameter: 15.875,
    unitFactors: [1, 1.875],
    selfCentring: false,
    custom: { note: reference, limit: 1.125 },
  }));
  const all = [...SHIPPED, ...demoParts(), ...odd];

  it('imports back unchanged, and holds no formula', async () => {
    const csv = [...csvLines(partRows(all))].join('');
    expect(csv).not.toMatch(/(^|[,;\t])"?[=+@]/m);
    const same = all.map((part) => (part.custom ? { ...part, custom: { ...part.custom, limit: '1.1250' } } : part));
    expect(everyPart(await readPartTable(Buffer.from(csv), 'e.csv'))).toEqual(same);
    const workbook = await xlsxBytes([{ name: 'Parts', rows: partRows(all) }]);
    expect(everyPart(await readPartTable(workbook, 'e.xlsx', {}, storedAmong(all.slice(0, 40))))).toEqual(all);
  });
});

it('reads the templates without a warning', async () => {
  const template = (name, stored?) => readPartTable(readFileSync(`examples/${name}.csv`), name, {}, stored, program);
  const whole = await template('parts');
  for (const reading of [
    whole,
    await template('shrink-discs'),
    await template('ratings', storedAmong(everyPart(whole))),
  ]) {
    expect([reading.parts.length, reading.problems]).toEqual([2, []]);
  }
});
