// A workshop drawing as plain data, which each of its writers (SVG, DXF) takes.
// Every place and size is in millimetres of paper, from the sheet's lower left corner, with y upward.
import type { Language, Localized } from '../../text/language';

export type Point = readonly [x: number, y: number];

export interface Layer {
  name: Localized;
  /** The width of its lines (ISO 128-2). */
  width: number;
  /** The lengths of a dash, a gap, a dash and so on. */
  dashes?: readonly number[];
}

// prettier-ignore
const LAYER_LIST = {
  frame: { name: { en: 'FRAME', es: 'MARCO' }, width: 0.7 },
  title: { name: { en: 'TITLE_BLOCK', es: 'CAJETIN' }, width: 0.25 },
  hub: { name: { en: 'HUB', es: 'CUBO' }, width: 0.5 },
  shaft: { name: { en: 'SHAFT', es: 'EJE' }, width: 0.5 },
  part: { name: { en: 'PART_ENVELOPE', es: 'ENVOLVENTE_PIEZA' }, width: 0.25, dashes: [6, 1, 0.5, 1, 0.5, 1] },
  breaks: { name: { en: 'BREAK_LINES', es: 'ROTURAS' }, width: 0.25 },
  centre: { name: { en: 'CENTRE_LINES', es: 'LINEAS_DE_EJE' }, width: 0.25, dashes: [8, 1.2, 0.6, 1.2] },
  hatch: { name: { en: 'HATCH', es: 'RAYADO' }, width: 0.18 },
  dimensions: { name: { en: 'DIMENSIONS', es: 'COTAS' }, width: 0.25 },
  symbols: { name: { en: 'SYMBOLS', es: 'SIMBOLOS' }, width: 0.25 },
  notes: { name: { en: 'NOTES', es: 'NOTAS' }, width: 0.25 },
  marks: { name: { en: 'MARKS', es: 'MARCAS' }, width: 0.25 },
} satisfies Record<string, Layer>;

export type LayerName = keyof typeof LAYER_LIST;
export const LAYERS: Readonly<Record<LayerName, Layer>> = LAYER_LIST;

export interface Polyline {
  type: 'polyline';
  layer: LayerName;
  points: readonly Point[];
  closed?: boolean;
}

export interface Circle {
  type: 'circle';
  layer: LayerName;
  centre: Point;
  radius: number;
}

/** A filled triangle: a leader's arrowhead. */
export interface Arrowhead {
  type: 'arrowhead';
  layer: LayerName;
  points: readonly [Point, Point, Point];
}

export interface Hatch {
  type: 'hatch';
  layer: LayerName;
  outline: readonly Point[];
  /** Degrees, anticlockwise from the x axis. */
  angle: 45 | 135;
  /** The distance between its lines. */
  spacing: number;
}

/** One line of plain text, which may be a user's: a writer escapes it. */
export interface Text {
  type: 'text';
  layer: LayerName;
  text: string;
  /** On the baseline. */
  at: Point;
  /** Of a capital letter (ISO 3098). */
  height: number;
  /** The room that the layout has left for it. */
  width: number;
  align: 'left' | 'centre' | 'right';
  /** It reads upward. */
  upright?: boolean;
  bold?: boolean;
}

export type Stroke = Polyline | Circle | Arrowhead | Text;

export interface LinearDimension {
  type: 'dimension';
  layer: LayerName;
  /** What it measures, such as `hubBore`. */
  name: string;
  direction: 'horizontal' | 'vertical';
  /** The measured points, on the body. */
  from: Point;
  to: Point;
  /** A point of the dimension line. */
  through: Point;
  /** The true distance between the measured points, in millimetres. */
  value: number;
  /** The label is these three in a row: `Ø`, `50` and ` h8 (0/-0.039)`. */
  prefix: string;
  figure: string;
  suffix: string;
  /** The middle of the label. */
  labelMiddle: Point;
  /** How it looks: extension lines, dimension line, arrowheads and label. */
  picture: readonly Stroke[];
}

export type Entity = Stroke | Hatch | LinearDimension;

export const DIMENSION_STYLE = { textHeight: 2.5, textGap: 1.3, arrowLength: 3, overshoot: 1.5 } as const;

export interface WorkshopDrawing {
  title: string;
  language: Language;
  /** The unit of its figures. */
  unit: 'mm' | 'in';
  paper: { name: string; width: number; height: number };
  /** Paper to true size, the same for every view: 0.5 is 1:2. */
  scale: number;
  /** In the order of drawing. */
  entities: readonly Entity[];
}
