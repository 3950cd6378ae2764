import { COLOURS } from '../../../platform/pdf/page-size';

/** More numbers than this cannot be read in the diagram. */
export const MOST_SCREWS_DRAWN = 60;
/** The diagram's width and height, in points. */
export const DIAGRAM_SIZE = 118;
const MOST_IN_ONE_RING = 24;
const MOST_WITH_PATH = 12;

/** The places round the circle, from 0, in the order in which their screws are tightened. */
export function screwOrder(count: number, crosswise: boolean): number[] {
  const places = Array.from({ length: count }, (_, place) => place);
  if (!crosswise) return places;
  // An odd circle has no opposite pairs, and is tightened as a star.
  if (count % 2 === 1) return places.map((turn) => (turn * (count - 1)) / 2 % count);
  const half = count / 2;
  const apart = (a: number, b: number): number => Math.min(Math.abs(a - b), half - Math.abs(a - b));
  const pairs = [0];
  while (pairs.length < half) {
    const room = (place: number): number => Math.min(...pairs.map((done) => apart(place, done)));
    const last = pairs[pairs.length - 1];
    const [next] = places.slice(0, half).sort((a, b) => room(b) - room(a) || apart(b, last) - apart(a, last));
    pairs.push(next);
  }
  return pairs.flatMap((place) => [place, place + half]);
}

/** The part's face, with each screw numbered by its turn. The first is at the top. */
export function screwOrderSvg(order: readonly number[]): string {
  const count = order.length;
  const middle = DIAGRAM_SIZE / 2;
  const outer = middle - 1;
  // The numbers of a crowded circle alternate between two rings.
  const staggered = count > MOST_IN_ONE_RING;
  const head = Math.min(8, (staggered ? 215 : 142) / count, staggered ? 5.8 : Infinity);
  const ring = outer - head - 3;
  const inner = ring - head * (staggered ? 2.9 : 1) - 3;
  const at = (place: number, radius: number): [string, string] => {
    const angle = (2 * Math.PI * place) / count;
    return [(middle + radius * Math.sin(angle)).toFixed(2), (middle - radius * Math.cos(angle)).toFixed(2)];
  };
  const circle = (radius: number, fill: string): string =>
    `<circle cx="${middle}" cy="${middle}" r="${radius}" fill="${fill}" stroke="${COLOURS.faint}" stroke-width="0.6"/>`;
  const path = (count <= MOST_WITH_PATH ? order : order.slice(0, 4)).map((place) => at(place, inner - 1).join(','));
  const fontSize = head * (count < 10 ? 1.2 : 1.08);
  const screws = order.map((place, turn) => {
    const [x, y] = at(place, staggered && place % 2 === 1 ? ring - 1.9 * head : ring);
    const [fill, ink] = turn === 0 ? [COLOURS.petrol, '#ffffff'] : ['#ffffff', COLOURS.ink];
    return (
      `<circle cx="${x}" cy="${y}" r="${head}" fill="${fill}" stroke="${COLOURS.petrol}" stroke-width="0.7"/>` +
      `<text x="${x}" y="${(Number(y) + 0.36 * fontSize).toFixed(2)}" font-size="${fontSize}" font-weight="bold" ` +
      `text-anchor="middle" fill="${ink}">${turn + 1}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${DIAGRAM_SIZE} ${DIAGRAM_SIZE}">`,
    circle(outer, '#e9eff1'),
    circle(inner, '#ffffff'),
    `<polyline points="${path.join(' ')}" fill="none" stroke="${COLOURS.brass}" stroke-width="0.9" stroke-linejoin="round"/>`,
    ...screws,
    '</svg>',
  ].join('');
}
