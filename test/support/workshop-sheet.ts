import type { FileIdentity } from '../../src/drawing/file-identity';
import { unsavedIdentity } from '../../src/drawing/file-marks';
import { boundsOf, exploded, textBounds } from '../../src/drawing/workshop/draughting';
import { FRAME } from '../../src/drawing/workshop/title-block';
import { workshopDrawing } from '../../src/drawing/workshop/workshop-drawing';
import { check } from '../../src/solver/questions/check';
import type { Style } from '../../src/units/quantity-format';
import { demo } from './solver';

interface Options extends Partial<Style> {
  identity?: Partial<FileIdentity>;
  context?: typeof demo;
  count?: number;
  screws?: object;
}

export async function draw(
  part,
  application,
  { language = 'en', system = 'metric', identity = {}, context = demo, ...settings }: Options = {},
) {
  const request = {
    application: { load: { torque: 10 }, shaft: { diameter: 50 }, ...application },
    configuration: { part, ...settings },
    locale: language,
    units: system,
  };
  const result = await check(request, context);
  const unsaved = unsavedIdentity(result, { company: null, date: '2026-01-05', author: null, demo: true }, language);
  const { program } = context.rulebook;
  const drawing = workshopDrawing({
    result,
    program,
    identity: { ...unsaved, ...identity },
    style: { language, system },
  });
  const dimensions = drawing.entities.filter((entity) => entity.type === 'dimension');
  const texts = exploded(drawing.entities).filter((entity) => entity.type === 'text');
  const labels = Object.fromEntries(dimensions.map((each) => [each.name, each.prefix + each.figure + each.suffix]));
  return { result, drawing, dimensions, texts, labels, words: texts.map(({ text }) => text).join(' ') };
}

const meet = (a, b) => a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;

/** Whatever lies over a text, leaves the frame, or measures other than it says. */
export function faultsOf({ drawing, dimensions, texts }) {
  const faults: string[] = [];
  const strokes = exploded(drawing.entities).flatMap((entity) => {
    if (entity.type !== 'polyline' && entity.type !== 'arrowhead') return [];
    const points = entity.type === 'polyline' && !entity.closed ? entity.points : [...entity.points, entity.points[0]];
    return points.slice(1).flatMap(([x, y], index) => {
      const [fromX, fromY] = points[index];
      // A slanting line is taken in short pieces.
      const pieces = Math.ceil(Math.min(Math.abs(x - fromX), Math.abs(y - fromY)) * 4) || 1;
      const at = (piece) => [fromX + ((x - fromX) * piece) / pieces, fromY + ((y - fromY) * piece) / pieces] as const;
      return Array.from({ length: pieces }, (_, piece) => {
        const [[x1, y1], [x2, y2]] = [at(piece), at(piece + 1)];
        return { left: Math.min(x1, x2), right: Math.max(x1, x2), bottom: Math.min(y1, y2), top: Math.max(y1, y2) };
      });
    });
  });
  const boxes = texts.map(textBounds);
  boxes.forEach((box, index) => {
    if (boxes.slice(index + 1).some((other) => meet(box, other))) faults.push(`text on ${texts[index].text}`);
    if (strokes.some((stroke) => meet(box, stroke))) faults.push(`line on ${texts[index].text}`);
  });
  const { left, right, top } = boundsOf(drawing.entities.filter(({ layer }) => !['frame', 'title'].includes(layer)));
  if (left < FRAME.left || right > FRAME.right || top > FRAME.top) faults.push('outside the frame');
  const unit = drawing.unit === 'in' ? 25.4 : 1;
  for (const { name, from, to, direction, figure, value } of dimensions) {
    const axis = direction === 'horizontal' ? 0 : 1;
    const printed = Number(figure.replace(',', '.')) * unit;
    if (Math.abs((to[axis] - from[axis]) / drawing.scale - value) > 1e-6) faults.push(`${name} is not to scale`);
    if (!(Math.abs(printed - value) <= 0.00051 * unit)) faults.push(`${name} says ${figure}`);
  }
  return faults;
}
