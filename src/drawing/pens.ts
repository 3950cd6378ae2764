import type { Mark } from './dimensions';
import type { Material } from './shapes';
import type { Attributes } from './sheet';

export const INK = '#212b36';
export const FAINT_INK = '#5a6572';

export const MARK_COLOURS: Record<Mark, string> = { plain: INK, least: '#087f5b', review: '#9c5700', fail: '#c92a2a' };

export interface Finish {
  fill: string;
  stroke: string;
  /** Neighbours slope opposite ways. Screws and nuts are not sectioned. */
  hatch?: { slope: 1 | -1; pitch: number; stroke: string };
}

export const FINISHES: Record<Material, Finish> = {
  shaft: { fill: '#e6e9ed', stroke: INK, hatch: { slope: -1, pitch: 9, stroke: '#98a2ad' } },
  hub: { fill: '#f7f4ec', stroke: INK, hatch: { slope: 1, pitch: 9, stroke: '#b3a98f' } },
  part: { fill: '#b9d7f5', stroke: '#123f70', hatch: { slope: -1, pitch: 4.5, stroke: '#3f7dbd' } },
  cone: { fill: '#deecfb', stroke: '#123f70', hatch: { slope: 1, pitch: 4.5, stroke: '#6a9fd4' } },
  screw: { fill: '#ced4da', stroke: INK },
  flange: { fill: '#ebe6f5', stroke: '#4b4266', hatch: { slope: -1, pitch: 6, stroke: '#a79cc4' } },
  misfit: { fill: '#ffc9c9', stroke: MARK_COLOURS.fail },
};

export const DOTTED = '1.5 2.5';
export const LEAST_HUB_PEN: Attributes = { stroke: MARK_COLOURS.least, 'stroke-width': 1.6, 'stroke-dasharray': '7 4' };
export const CENTRE_LINE_PEN: Attributes = { stroke: FAINT_INK, 'stroke-width': 0.7, 'stroke-dasharray': '18 3 3 3' };
