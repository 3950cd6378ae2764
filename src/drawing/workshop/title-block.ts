// The frame (ISO 5457) and the title block (ISO 7200) of an upright A4 sheet.
import type { FileIdentity } from '../file-identity';
import { type Bounds, line, outline, rectangle } from './draughting';
import type { Entity, Point } from './entities';
import { curtailed, LEADING, lettered, paragraph, SMALL, wrapped } from './lettering';
import type { WorkshopFacts } from './workshop-facts';

export const PAPER = { name: 'A4', width: 210, height: 297 };
export const FRAME: Bounds = { left: 20, right: 200, bottom: 10, top: 287 };
export const PADDING = 1.5;
export const CAPTION = 1.4;

const ZONE = 50;
const ZONE_BAND = 5;
const ROW = 8.5;
const TITLE_ROW = 14;
export const TITLE_BLOCK_TOP = FRAME.bottom + 3 * ROW + TITLE_ROW;

/** A field's lettering is the largest of these at which it fits. */
const HEIGHTS = [3.5, 2.5, SMALL];

type Field = readonly [width: number, caption: string, text: string | null, large?: boolean];

export function frame(): Entity[] {
  const { left, right, bottom, top } = FRAME;
  const [x, y] = [PAPER.width / 2, PAPER.height / 2];
  const [outerRight, outerTop] = [right + ZONE_BAND, top + ZONE_BAND];
  const columns = [left, x - ZONE, x, x + ZONE, right];
  const rows = [top, y + 2 * ZONE, y + ZONE, y, y - ZONE, y - 2 * ZONE, bottom];
  const zone = (name: string, [across, up]: Point): Entity => lettered('title', name, [across, up - 1.25], 2.5, { align: 'centre' });
  return [
    rectangle('frame', FRAME),
    line('title', [left, top], [left, outerTop], [outerRight, outerTop], [outerRight, bottom], [right, bottom]),
    ...columns.slice(1).flatMap((end, index) => [
      line(end === x ? 'frame' : 'title', [end, top], [end, outerTop]),
      zone(String(index + 1), [(columns[index] + end) / 2, top + ZONE_BAND / 2]),
    ]),
    ...rows.slice(1).flatMap((end, index) => [
      line(end === y ? 'frame' : 'title', [right, end], [outerRight, end]),
      zone('ABCDEF'[index], [right + ZONE_BAND / 2, (rows[index] + end) / 2]),
    ]),
    line('frame', [left - ZONE_BAND, y], [left, y]),
  ];
}

export function titleBlock({ result, style, say }: WorkshopFacts, identity: FileIdentity, scale: number): Entity[] {
  const { name, id, revision, customer, company, date, author, signed, marks } = identity;
  const { part, configuration } = result;
  const status = marks[0]?.word ?? (signed && say('APPROVED', 'APROBADO'));
  const rows: Field[][] = [
    [
      [48, say('Issued by', 'Emitido por'), company],
      [132, say('Title', 'Título'), name, true],
    ],
    [
      [48, say('Document type', 'Tipo de documento'), say('Workshop drawing', 'Plano de taller')],
      [66, say('Customer', 'Cliente'), customer],
      [66, say('For the part', 'Para la pieza'), `${configuration.count} × ${part.reference}`],
    ],
    [
      [48, say('Created by', 'Creado por'), author],
      [66, say('Approved by', 'Aprobado por'), signed?.name ?? null],
      [26, say('Approved on', 'Aprobado el'), signed?.date ?? null],
      [40, say('Status', 'Estado'), status],
    ],
    [
      [17, say('Scale', 'Escala'), scale < 1 ? `1:${Math.round(1 / scale)}` : `${scale}:1`],
      [13, say('Units', 'Unidad'), style.system === 'inch' ? 'in' : 'mm'],
      [18, '', null],
      [66, say('Configuration', 'Configuración'), id ?? '—'],
      [26, say('Date of issue', 'Fecha de emisión'), date],
      [20, say('Revision', 'Revisión'), String(revision ?? '—')],
      [20, say('Sheet', 'Hoja'), `1/1 ${PAPER.name}`],
    ],
  ];
  const entities = projectionSymbol([FRAME.left + 39, FRAME.bottom + ROW / 2]);
  let top = TITLE_BLOCK_TOP;
  rows.forEach((fields, index) => {
    const bottom = top - (index === 0 ? TITLE_ROW : ROW);
    entities.push(line(index === 0 ? 'frame' : 'title', [FRAME.left, top], [FRAME.right, top]));
    let left = FRAME.left;
    for (const field of fields) {
      if (left > FRAME.left) entities.push(line('title', [left, bottom], [left, top]));
      entities.push(...fieldTexts(field, { left, right: left + field[0], bottom, top }));
      left += field[0];
    }
    top = bottom;
  });
  return entities;
}

function fieldTexts([width, caption, text, bold = false]: Field, { left, bottom, top }: Bounds): Entity[] {
  const x = left + PADDING;
  const captionLine = top - CAPTION - 0.8;
  const room = captionLine - 0.5 - bottom;
  const settings = [...HEIGHTS.slice(bold ? 0 : 1), CAPTION].map((height) => ({
    height,
    lines: wrapped(text ?? '', width - 2 * PADDING, height, bold),
    most: Math.floor(room / (height * LEADING)),
  }));
  const { height, lines, most } = settings.find((each) => each.lines.length <= each.most) ?? settings[settings.length - 1];
  const shown = curtailed(lines, most);
  const first = bottom + room / 2 + ((shown.length - 1) * LEADING - 1) * (height / 2);
  return [
    ...(caption ? [lettered('title', caption, [x, captionLine], CAPTION)] : []),
    ...paragraph('title', shown, [x, first], height, { bold }),
  ];
}

/** First angle (ISO 5456-2), about a point. */
function projectionSymbol([x, y]: Point): Entity[] {
  const [small, large] = [1.25, 2.5];
  const centre: Point = [x + 3.6, y];
  return [
    // prettier-ignore
    outline('title', [[x - 6.2, y - small], [x - 1, y - large], [x - 1, y + large], [x - 6.2, y + small]]),
    ...[small, large].map((radius): Entity => ({ type: 'circle', layer: 'title', centre, radius })),
    line('hatch', [x - 7.2, y], [x + 7.2, y]),
    line('hatch', [centre[0], y - 3.3], [centre[0], y + 3.3]),
  ];
}
