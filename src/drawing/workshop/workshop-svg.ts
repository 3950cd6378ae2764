import { hatching } from '../bodies';
import { element, escaped } from '../sheet';
import { exploded } from './draughting';
import { type LayerName, LAYERS, type Point, type WorkshopDrawing } from './entities';
import { CAPITAL } from './lettering';

const FONTS = 'DejaVu Sans Condensed, Liberation Sans, Arial, sans-serif';
const ANCHORS = { left: undefined, centre: 'middle', right: 'end' };

const inkOf = (layer: LayerName): string => (layer === 'marks' ? '#a82119' : '#000');

/** At the size of its paper, in the plain paths and text that a browser and a PDF writer both draw. */
export function workshopSvg({ title, language, paper: { width, height }, entities }: WorkshopDrawing): string {
  const flipped = ([x, y]: Point): Point => [Number(x.toFixed(2)), Number((height - y).toFixed(2))];
  const path = (points: readonly Point[], closed = false): string =>
    `M${points.map((point) => flipped(point).join(' ')).join('L')}${closed ? 'Z' : ''}`;
  const pen = (layer: LayerName) => ({
    fill: 'none',
    stroke: inkOf(layer),
    'stroke-width': LAYERS[layer].width,
    'stroke-dasharray': LAYERS[layer].dashes?.join(' '),
    'stroke-linecap': LAYERS[layer].dashes ? undefined : 'round',
  });
  const elements = exploded(entities).map((entity): string => {
    switch (entity.type) {
      case 'polyline':
        return element('path', { d: path(entity.points, entity.closed), ...pen(entity.layer) });
      case 'arrowhead':
        return element('path', { d: path(entity.points, true), fill: inkOf(entity.layer) });
      case 'circle': {
        const [cx, cy] = flipped(entity.centre);
        return element('circle', { cx, cy, r: entity.radius, ...pen(entity.layer) });
      }
      case 'hatch': {
        const lines = hatching(entity.outline, entity.angle === 45 ? -1 : 1, entity.spacing * Math.SQRT2);
        return lines.length === 0 ? '' : element('path', { d: lines.map((each) => path(each)).join(''), ...pen(entity.layer) });
      }
      case 'text': {
        const [x, y] = flipped(entity.at);
        const attributes = {
          x,
          y,
          'font-size': entity.height / CAPITAL,
          'font-weight': entity.bold ? 'bold' : undefined,
          'text-anchor': ANCHORS[entity.align],
          transform: entity.upright ? `rotate(-90 ${x} ${y})` : undefined,
          fill: inkOf(entity.layer),
        };
        return element('text', attributes, escaped(entity.text));
      }
    }
  });
  return element(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${width} ${height}`, width: `${width}mm`, height: `${height}mm`, lang: language, role: 'img' },
    element('title', {}, escaped(title)) +
      element('rect', { width, height, fill: '#fff' }) +
      element('g', { 'font-family': FONTS, 'stroke-linejoin': 'round' }, elements.join('')),
  );
}
