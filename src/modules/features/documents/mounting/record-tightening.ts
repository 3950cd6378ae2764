import type { Content, TableCell } from 'pdfmake/interfaces';
import { CONTRACT, declaredTable } from '../../../../rulebook/contract';
import { figuresAround, formatQuantity } from '../../../../units/quantity-format';
import { wrenchStep } from '../../../../solver/settable-torque';
import { COLOURS, GUTTER, TEXT_WIDTH } from '../../../platform/pdf/page-size';
import { aside, caption, strong, TONES } from '../../../platform/pdf/pdf-blocks';
import { sayingFor } from '../report/report-data';
import type { MountingData } from './mounting-data';
import { form, tickBox } from './record-blocks';
import { DIAGRAM_SIZE, MOST_SCREWS_DRAWN, screwOrder, screwOrderSvg } from './screw-order';

const SHARE_COLUMNS = CONTRACT.tables.tighteningSteps.columns.filter((column) => column !== 'crosswise');

/** The wrench setting with its window, the steps up to it, and the order of the screws. */
export function tighteningPlan(data: MountingData): Content {
  const say = sayingFor(data);
  const { shares, crosswise } = planOf(data);
  const count = screwsInCircle(data);
  const drawn = count > 1 && count <= MOST_SCREWS_DRAWN;
  const width = drawn ? TEXT_WIDTH - DIAGRAM_SIZE - 2 * GUTTER : TEXT_WIDTH;
  const steps = { width, stack: [settingFigures(data, width), stepsForm(data, shares, width)] };
  if (!drawn) return { stack: steps.stack, marginBottom: 2 };
  const diagram = [
    { svg: screwOrderSvg(screwOrder(count, crosswise)), font: 'Sans', width: DIAGRAM_SIZE },
    { ...caption(say(`Order of the ${count} screws`, `Orden de los ${count} tornillos`)), alignment: 'center', marginTop: 2 },
  ] as Content[];
  return { columns: [steps, { width: DIAGRAM_SIZE, stack: diagram }], columnGap: 2 * GUTTER, unbreakable: true };
}

/** A rulebook with no row for the kind has only the last step. */
function planOf({ program, result }: MountingData): { shares: number[]; crosswise: boolean } {
  const table = declaredTable(program, 'tighteningSteps');
  const row = table?.entry.rows.findIndex(({ kind }) => kind === result.part.kind) ?? -1;
  if (!table || row < 0) return { shares: [], crosswise: true };
  const shares = SHARE_COLUMNS.map((column) => table.cell(row, column)).filter(
    (share): share is number => typeof share === 'number' && share > 0 && share < 1,
  );
  return { shares: [...new Set(shares)].sort((a, b) => a - b), crosswise: table.cell(row, 'crosswise') !== false };
}

/** Of one unit; 0 where the number is not known. */
function screwsInCircle({ result: { part, configuration }, window }: MountingData): number {
  return (window.of === 'preload' ? configuration.screws?.count : part.screwCount) ?? 0;
}

function settingFigures(data: MountingData, width: number): Content {
  const say = sayingFor(data);
  const { shown } = data.result;
  const { of, pass, review } = data.window;
  const figure = (label: string, text: string, color: string, remark: string): Content[] => [
    caption(label),
    { text, bold: true, fontSize: text.length > 26 ? 10 : 14, color, lineHeight: 1 },
    aside(remark),
  ];
  const setting = shown.wrenchTorque
    ? figure(
        say('Wrench setting', 'Ajuste de la llave'),
        shown.wrenchTorque,
        COLOURS.petrol,
        shown.preload ? say(`For a preload of ${shown.preload}.`, `Para una precarga de ${shown.preload}.`) : '',
      )
    : figure(
        say('Wrench setting', 'Ajuste de la llave'),
        say('Missing', 'Falta'),
        TONES.fail.colour,
        of === 'preload'
          ? say('The screws are still to be chosen.', 'Los tornillos están aún por elegir.')
          : say('Get it from the supplier before mounting.', 'Pídalo al proveedor antes de montar.'),
      );

  const window = pass ?? review;
  const ends = (name: 'wrenchTorque' | 'preload' | 'ratio'): string | undefined => {
    const both = [window?.min.shown[name], window?.max.shown[name]];
    return both.every(Boolean) ? [...new Set(both)].join(' – ') : undefined;
  };
  const [label, range] = ends('wrenchTorque')
    ? [say('Window', 'Margen'), ends('wrenchTorque')]
    : of === 'preload'
      ? [say('Window of preload', 'Margen de precarga'), ends('preload')]
      : [say('Window, of the table’s torque', 'Margen, del par de tabla'), ends('ratio')];
  const remark = pass
    ? say('This connection’s own: keep to it before any other.', 'El de esta unión: prevalece sobre cualquier otro.')
    : say('It holds only with an engineer’s review.', 'Solo vale con la revisión de un ingeniero.');
  const allowed = range
    ? figure(label, range, pass ? COLOURS.ink : TONES.review.colour, remark)
    : figure(
        say('Window', 'Margen'),
        say('None', 'Ninguno'),
        TONES.fail.colour,
        say('No setting can be shown to hold.', 'No consta ningún ajuste válido.'),
      );
  const first = 0.43 * width;
  return {
    columns: [
      { width: first, stack: setting },
      { width: width - first, stack: allowed },
    ],
    margin: [0, 2, 0, 5],
  };
}

function stepsForm(data: MountingData, shares: number[], width: number): Content {
  const say = sayingFor(data);
  const { result, style, window } = data;
  const { wrenchSetting, shown, configuration } = result;
  // Each unit with screws of its own is tightened by itself.
  const units = window.of === 'tightening' && configuration.count <= 4 ? configuration.count : 1;
  const ticks = Array.from({ length: units }, (_, unit) => unit + 1);
  const torqueAt = (share: number): string | undefined => {
    if (wrenchSetting === undefined || share === 1) return shown.wrenchTorque;
    return figuresAround(share * wrenchSetting, 'N·m', style, { step: wrenchStep }).at(0)?.text;
  };
  const head = [
    say('Step', 'Paso'),
    say('Of the setting', 'Del ajuste'),
    say('Torque', 'Par'),
    ...ticks.map((unit) => (units === 1 ? say('Done', 'Hecho') : say(`Unit ${unit}`, `Ud. ${unit}`))),
  ];
  const rows = [...shares, 1].map((share, index): TableCell[] => [
    String(index + 1),
    formatQuantity(share, '%', 'nearest', style),
    strong(torqueAt(share) ?? ' '),
    ...ticks.map(tickBox),
  ]);
  return form([22, 62, undefined, ...ticks.map(() => 28)], [head.map(caption), ...rows], width);
}
