// What a CAD program needs before the first line: units, extents, layers, and the styles of text and dimensions.
import { DIMENSION_STYLE, LAYERS, type LayerName, type WorkshopDrawing } from '../workshop/entities';
import type { Dxf, DxfDocument } from './dxf-library';

const MILLIMETRES = { mm: 1, in: 25.4 };
const BY_LAYER = -1;
const DECIMALS = { mm: 2, in: 3 };

export const DIMENSION_STYLE_NAME = 'HUBFIT';

/** LibreCAD ignores a style's font, and takes its own font of the style's name. These two have accents, Ø, µ and ≥. */
export const TEXT_STYLES = {
  regular: { name: 'lc_opengost-br', font: 'arial.ttf' },
  bold: { name: 'lc_opengost-ar', font: 'arialbd.ttf' },
};

/** AutoCAD's numbers, of colours that can be read on black and on white. 7 is whichever of those two shows. */
const COLOURS: Partial<Record<LayerName, number>> = { part: 150, centre: 12, hatch: 8, marks: 1 };

/** How many of the drawing's units a millimetre of paper is in model space. */
export function enlargement({ scale, unit }: WorkshopDrawing): number {
  return 1 / scale / MILLIMETRES[unit];
}

/** A measurement as the dimension style prints it. */
export function printedByStyle(measurement: number, drawing: WorkshopDrawing): string {
  const digits = measurement.toFixed(DECIMALS[drawing.unit]);
  return (drawing.unit === 'mm' ? String(Number(digits)) : digits).replace('.', decimalSign(drawing));
}

function decimalSign({ language }: WorkshopDrawing): string {
  return language === 'es' ? ',' : '.';
}

export function newDocument(dxf: Dxf, drawing: WorkshopDrawing): DxfDocument {
  const factor = enlargement(drawing);
  const corner = dxf.point3d(drawing.paper.width * factor, drawing.paper.height * factor);
  const document = new dxf.FramedDocument(corner);
  const metric = drawing.unit === 'mm';
  document.setUnits(metric ? dxf.Units.Millimeters : dxf.Units.Inches);
  const variables = {
    $DWGCODEPAGE: { 3: 'ANSI_1252' },
    $MEASUREMENT: { 70: Number(metric) },
    $LUNITS: { 70: 2 },
    $LUPREC: { 70: 4 },
    $EXTMIN: { 10: 0, 20: 0, 30: 0 },
    $EXTMAX: { 10: corner.x, 20: corner.y, 30: 0 },
    $LIMMIN: { 10: 0, 20: 0 },
    $LIMMAX: { 10: corner.x, 20: corner.y },
    // The paper, and the scale at which model space fills it.
    $PLIMMIN: { 10: 0, 20: 0 },
    $PLIMMAX: { 10: corner.x * drawing.scale, 20: corner.y * drawing.scale },
    $PINSBASE: { 10: 0, 20: 0, 30: 0 },
    $PSVPSCALE: { 40: drawing.scale },
    $LTSCALE: { 40: 1 },
    $LWDISPLAY: { 290: 1 },
    $TEXTSTYLE: { 7: TEXT_STYLES.regular.name },
    $TEXTSIZE: { 40: DIMENSION_STYLE.textHeight * factor },
  };
  for (const [name, value] of Object.entries(variables)) document.header.setVariable(name, value);
  addLayers(dxf, document, drawing);
  addStyles(document, drawing);
  return document;
}

function addLayers(dxf: Dxf, { tables }: DxfDocument, drawing: WorkshopDrawing): void {
  const factor = enlargement(drawing);
  for (const [key, { name, width, dashes }] of Object.entries(LAYERS)) {
    // ISO 128-2 has a chain line with one dot for axes, and with two for adjacent parts.
    const lineType = dashes === undefined ? 'Continuous' : dashes.length > 4 ? 'DIVIDE2' : 'CENTER2';
    if (dashes !== undefined) {
      const elements = dashes.map((length, index) => (index % 2 === 0 ? length : -length) * factor);
      tables.addLType(lineType, name[drawing.language], elements);
    }
    const layer = new dxf.WeightedLayer(name[drawing.language], COLOURS[key as LayerName] ?? 7, lineType);
    layer.weight = Math.round(width * 100);
    layer.ownerObjectHandle = tables.layerTable.handle;
    tables.layerTable.records.push(layer);
  }
}

function addStyles({ tables, header }: DxfDocument, drawing: WorkshopDrawing): void {
  const [regular] = [TEXT_STYLES.regular, TEXT_STYLES.bold].map(({ name, font }) =>
    Object.assign(tables.addStyle(name), { fontFileName: font }),
  );
  const paper = (millimetres: number): number => millimetres / MILLIMETRES[drawing.unit];
  const sizes = {
    DIMSCALE: 1 / drawing.scale,
    DIMLFAC: 1,
    DIMTXT: paper(DIMENSION_STYLE.textHeight),
    DIMGAP: paper(DIMENSION_STYLE.textGap),
    DIMASZ: paper(DIMENSION_STYLE.arrowLength),
    DIMEXE: paper(DIMENSION_STYLE.overshoot),
    DIMEXO: 0,
    DIMTSZ: 0,
  };
  const settings = {
    // The label lies along its line and above it, in decimals. Only inches keep their trailing zeros.
    DIMTIH: 0,
    DIMTOH: 0,
    DIMTAD: 1,
    DIMTOFL: 1,
    DIMLUNIT: 2,
    DIMZIN: drawing.unit === 'mm' ? 8 : 0,
    DIMDEC: DECIMALS[drawing.unit],
    DIMDSEP: decimalSign(drawing).charCodeAt(0),
    DIMLWD: BY_LAYER,
    DIMLWE: BY_LAYER,
  };
  Object.assign(tables.addDimStyle(DIMENSION_STYLE_NAME), sizes, settings, { DIMTXSTY: regular.handle });
  // The header repeats the current style, and LibreCAD reads it from there alone.
  header.setVariable('$DIMSTYLE', { 2: DIMENSION_STYLE_NAME });
  header.setVariable('$DIMTXSTY', { 7: regular.name });
  for (const [name, size] of Object.entries(sizes)) header.setVariable(`$${name}`, { 40: size });
  for (const [name, setting] of Object.entries(settings)) header.setVariable(`$${name}`, { 70: setting });
}
