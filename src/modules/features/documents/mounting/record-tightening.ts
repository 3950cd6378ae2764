import type { Content, TableCell } from 'pdfmake/interfaces';
import { CONTRACT, declaredTable } from '../../../../rulebook/contract';
import { figuresAround, formatQuantity } from '../../../../units/quantity-format';
import { wrenchStep } from '../../../../solver/settable-torque';
import { EDGE_DUST } from '../../../../solver/questions/load-limits';
import { COLOURS, GUTTER, TEXT_WIDTH } from '../../../platform/pdf/page-size';
import { aside, caption, strong, TONES } from '../../../platform/pdf/pdf-blocks';
import { sayingFor } from '../report/report-data';
import type { MountingData } from './mounting-data';
import { blankCell, form, tickCell } from './record-blocks';
import { DIAGRAM_SIZE, MOST_SCREWS_DRAWN, screwOrder, screwOrderSvg } from './screw-order';

interface KeyFigure {
  label: string;
  figure: string;
  colour: string;
  remark: string;
}

const SHARE_COLUMNS = CONTRACT.tables.tighteningSteps.columns.filter((column) => column !== 'crosswise');

/** The wrench setting with its window, the steps up to it, and the order of the screws. */
export function tighteningPlan(data: MountingData): Content {
  const say = sayingFor(data);
  const { shares, crosswise } = planOf(data);
  const count = screwsInCircle(data);
  const drawn = count > 1 && count <= MOST_SCREWS_DRAWN;
  const width = drawn ? TEXT_WIDTH - DIAGRAM_SIZE - 2 * GUTTER : TEXT_WIDTH;
  const steps = { width, stack: [settingFigures(data, width), stepsForm(data, shares, width)] };
  if (!drawn) return { stack: steps.stack, unbreakable: true, marginBottom: 2 };
  const diagram = [
    { svg: screwOrderSvg(screwOrder(count, crosswise)), font: 'Sans', width: DIAGRAM_SIZE },
    {
      ...caption(say(`Order of the ${count} screws`, `Orden de los ${count} tornillos`)),
      alignment: 'center',
      marginTop: 2,
    },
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
  const set = ({ label, figure, colour, remark }: KeyFigure): Content[] => [
    caption(label),
    { text: figure, bold: true, fontSize: figure.length > 26 ? 10 : 14, color: colour, lineHeight: 1 },
    aside(remark),
  ];
  const first = 0.36 * width;
  return {
    columns: [
      { width: first, stack: set(settingOf(data)) },
      { width: width - first - GUTTER, stack: set(windowOf(data)) },
    ],
    columnGap: GUTTER,
    margin: [0, 2, 0, 5],
  };
}

function settingOf(data: MountingData): KeyFigure {
  const say = sayingFor(data);
  const { wrenchTorque, preload } = data.result.shown;
  const label = say('Wrench setting', 'Ajuste de la llave');
  if (wrenchTorque) {
    const remark = preload ? say(`For a preload of ${preload}.`, `Para una precarga de ${preload}.`) : '';
    return { label, figure: wrenchTorque, colour: COLOURS.petrol, remark };
  }
  const remark =
    data.window.of === 'preload'
      ? say('The screws are still to be chosen.', 'Los tornillos están aún por elegir.')
      : say('Get it from the supplier before mounting.', 'Pídalo al proveedor antes de montar.');
  return { label, figure: say('Missing', 'Falta'), colour: TONES.fail.colour, remark };
}

/** The window that the setting lies in. Any other would send the fitter away from the setting. */
function windowOf(data: MountingData): KeyFigure {
  const say = sayingFor(data);
  const { values } = data.result;
  const { of, pass, review, caution } = data.window;
  const ratio = (of === 'preload' ? values.preloadRatio : values.tighteningRatio) ?? 1;
  const window = [pass, review].find(
    (each) => each && each.min.ratio <= ratio * (1 + EDGE_DUST) && ratio <= each.max.ratio * (1 + EDGE_DUST),
  );
  const ends = (name: 'wrenchTorque' | 'preload' | 'ratio'): string => {
    const both = [window?.min.shown[name], window?.max.shown[name]];
    return both.every(Boolean) ? [...new Set(both)].join(' – ') : '';
  };
  const [label, figure] =
    !window || ends('wrenchTorque')
      ? [say('Window', 'Margen'), ends('wrenchTorque')]
      : of === 'preload'
        ? [say('Window of preload', 'Margen de precarga'), ends('preload')]
        : [say('Window, of the table’s torque', 'Margen, del par de tabla'), ends('ratio')];
  if (!figure) {
    const remark = say(
      'This tightening cannot be shown to hold: ask an engineer.',
      'No consta que este apriete sea válido: consulte a un ingeniero.',
    );
    return { label, figure: say('None', 'Ninguno'), colour: TONES.fail.colour, remark };
  }
  const remarks = [
    window === pass
      ? say('This connection’s own: keep to it before any other.', 'El de esta unión: prevalece sobre cualquier otro.')
      : say('It holds only with an engineer’s review.', 'Solo vale con la revisión de un ingeniero.'),
    caution ?? '',
  ];
  return { label, figure, colour: window === pass ? COLOURS.ink : TONES.review.colour, remark: remarks.join(' ') };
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
  const torqueCell = (torque?: string): TableCell => (torque ? strong(torque) : blankCell());
  const head = [
    say('Step', 'Paso'),
    say('Of the setting', 'Del ajuste'),
    say('Torque', 'Par'),
    ...ticks.map((unit) => (units === 1 ? say('Done', 'Hecho') : say(`Unit ${unit}`, `Ud. ${unit}`))),
  ];
  const rows = [...shares, 1].map((share, index): TableCell[] => [
    String(index + 1),
    formatQuantity(share, '%', 'nearest', style),
    torqueCell(torqueAt(share)),
    ...ticks.map(tickCell),
  ]);
  return form([22, 62, undefined, ...ticks.map(() => 28)], [head.map(caption), ...rows], width);
}
