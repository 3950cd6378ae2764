import { KIND_LABELS, PART_FIELDS } from '../catalog/part-fields';
import { KIND_TRAITS } from '../catalog/kinds';
import type { CheckResult } from '../solver/result-schemas';
import { listed, type Localized } from '../text/language';
import { MM_PER_INCH } from '../units/conversions';
import { formatQuantity, type Style } from '../units/quantity-format';
import type { Assembly } from './assembly';
import { fill } from './bodies';
import type { Dimension } from './dimensions';
import { MOST_UNITS_DRAWN } from './pack';
import { FAINT_INK, FINISHES, INK, LEAST_HUB_PEN, MARK_COLOURS } from './pens';
import type { Material, Span } from './shapes';
import { type Sheet, type Spot, widthOf } from './sheet';

const SMALL = 11;
const LINE = 15;
const SWATCH = 20;

export interface Note {
  text: string;
  colour: string;
}

/** The sizes of the part's envelope that the catalogue lacks. */
export function unknownSizes({ part }: CheckResult): Localized[] {
  return PART_FIELDS.filter(
    ({ name }) => (name === 'outerDiameter' || name === 'length') && part[name] === undefined,
  ).map(({ label }) => label);
}

/** What the reader must know so as not to take a sketch for a size. */
export function notesOf(
  result: CheckResult,
  assembly: Assembly,
  dimensions: readonly Dimension[],
  { language, system }: Style,
): Note[] {
  const notes: Note[] = [];
  const note = (en: string, es: string, colour = FAINT_INK): void =>
    void notes.push({ text: { en, es }[language], colour });
  for (const { label, mark } of dimensions.filter(({ span }) => !span)) {
    note(`Too large to draw: ${label}.`, `Demasiado grande para dibujarlo: ${label}.`, MARK_COLOURS[mark]);
  }
  const unknown = listed(
    unknownSizes(result).map((label) => label[language]),
    language,
  );
  if (unknown) {
    note(
      `The dotted part is a sketch. Not known: ${unknown}.`,
      `La pieza punteada es un croquis. Se desconoce: ${unknown}.`,
      INK,
    );
  }
  const { count } = result.configuration;
  if (count > MOST_UNITS_DRAWN) {
    note(
      `${MOST_UNITS_DRAWN} of ${count} units are drawn.`,
      `Se dibujan ${MOST_UNITS_DRAWN} de ${count} unidades.`,
      INK,
    );
  }
  const inch = system === 'inch';
  const mixed = dimensions.some(({ label }) => /\d in\b/.test(label));
  const broken = assembly.mates.some((mate) => mate.broken?.length);
  note(
    `Dimensions in ${inch ? 'inches' : 'mm'}${mixed ? ' unless marked' : ''}. Only dimensioned sizes are to scale; cones, screws and other inner details are schematic.${broken ? ' A wavy edge is not a size.' : ''}`,
    `Cotas en ${inch ? 'pulgadas' : 'mm'}${mixed ? ', salvo indicación' : ''}. Solo lo acotado está a escala; conos, tornillos y demás detalles interiores son esquemáticos.${broken ? ' Un borde ondulado no es una medida.' : ''}`,
  );
  return notes;
}

/** The key, a scale bar and the notes, under all that is on the sheet. */
export function drawLegend(
  sheet: Sheet,
  [left, right]: Span,
  {
    result,
    assembly,
    notes,
    scale,
  }: { result: CheckResult; assembly: Assembly; notes: readonly Note[]; scale: number },
  style: Style,
): void {
  const { kind } = result.part;
  const has = (material: Material): boolean => assembly.mates.some((mate) => mate.material === material);
  const keys: [Material | 'least', Localized, boolean][] = [
    ['part', KIND_LABELS[kind], true],
    ['shaft', { en: 'shaft', es: 'eje' }, true],
    [
      'hub',
      KIND_TRAITS[kind].connection === 'hollow-on-solid'
        ? { en: 'hollow shaft', es: 'eje hueco' }
        : { en: 'hub', es: 'cubo' },
      has('hub'),
    ],
    ['flange', { en: "customer's pressure flange", es: 'brida de apriete del cliente' }, has('flange')],
    ['least', { en: 'least hub', es: 'cubo mínimo' }, assembly.leastHub !== undefined],
  ];
  let y = sheet.bounds.bottom + 14;
  sheet.lines(
    [
      [
        [left, y],
        [right, y],
      ],
    ],
    { stroke: '#dee2e6', 'stroke-width': 1 },
  );
  y += LINE + 4;
  let x = left;
  const place = (text: string, sample: number): Spot => {
    const width = sample + 6 + widthOf(text, SMALL);
    if (x + width > right) [x, y] = [left, y + LINE + 3];
    const start = x;
    sheet.text(text, [x + sample + 6, y], { fill: INK, 'font-size': SMALL });
    x += width + 10;
    return [start, y - 4];
  };
  for (const [material, label] of keys.filter(([, , shown]) => shown)) {
    const [from, level] = place(label[style.language], SWATCH);
    const to = from + SWATCH;
    if (material === 'least') {
      sheet.lines(
        [
          [
            [from, level],
            [to, level],
          ],
        ],
        LEAST_HUB_PEN,
      );
      continue;
    }
    const swatch: Spot[] = [
      [from, level - 6],
      [to, level - 6],
      [to, level + 6],
      [from, level + 6],
    ];
    fill(sheet, swatch, FINISHES[material]);
    sheet.area(swatch, { stroke: FINISHES[material].stroke, 'stroke-width': 0.7 });
  }
  const bar = barLength(scale, style);
  const [from, level] = place(formatQuantity(bar, 'mm', 'exact', style), bar * scale);
  const to = from + bar * scale;
  sheet.lines(
    [
      [
        [from, level - 3],
        [from, level + 3],
        [to, level + 3],
        [to, level - 3],
      ],
    ],
    { stroke: INK, 'stroke-width': 1 },
  );

  y += 4;
  for (const { text, colour } of notes) {
    for (const line of wrapped(text, right - left))
      sheet.text(line, [left, (y += LINE)], { fill: colour, 'font-size': SMALL });
  }
}

/** A round length, in millimetres, that makes a short bar. */
function barLength(scale: number, { system }: Style): number {
  const unit = system === 'inch' ? MM_PER_INCH : 1;
  const most = 60 / scale / unit;
  const decade = 10 ** Math.floor(Math.log10(most));
  return ([5, 2].find((step) => step * decade <= most) ?? 1) * decade * unit;
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, SMALL) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
