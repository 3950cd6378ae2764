/** A place on the sheet, in its own units. */
export type Spot = readonly [x: number, y: number];
export type Attributes = Readonly<Record<string, string | number | undefined>>;

export const FONT_SIZE = 12.5;

/** Generous, as the font is the reader's: it holds for DejaVu Sans, among the widest. */
export function widthOf(text: string, size = FONT_SIZE): number {
  return (
    [...text].reduce(
      (width, letter) => width + (/[ .,:;'fijlrt()]/.test(letter) ? 0.36 : /[A-ZØmw=≈×✕]/.test(letter) ? 0.84 : 0.65),
      0,
    ) * size
  );
}

export function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

const short = (value: number): number => Math.round(value * 100) / 100;

export function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? short(value) : escaped(String(value))}"`)
    .join('');
  return content === undefined ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

/** Collects plain SVG elements, which a PDF writer can draw too, and the room that they take. */
export class Sheet {
  readonly elements: string[] = [];
  readonly bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };

  lines(lines: readonly (readonly Spot[])[], attributes: Attributes, closed = false): void {
    if (lines.length === 0) return;
    lines.flat().forEach((spot) => this.include(spot));
    const d = lines.map((line) => `M${line.map(([x, y]) => `${short(x)} ${short(y)}`).join('L')}${closed ? 'Z' : ''}`);
    this.elements.push(element('path', { d: d.join(''), fill: 'none', ...attributes }));
  }

  area(outline: readonly Spot[], attributes: Attributes): void {
    this.lines([outline], attributes, true);
  }

  /** From the start of its baseline. */
  text(text: string, [x, y]: Spot, attributes: Attributes): void {
    this.include([x, y + FONT_SIZE * 0.3]);
    this.elements.push(element('text', { x, y, ...attributes }, escaped(text)));
  }

  /** About the middle of its baseline; upright text reads from below. */
  label(text: string, [x, y]: Spot, upright: boolean, attributes: Attributes): void {
    const half = widthOf(text) / 2;
    this.include(upright ? [x - FONT_SIZE, y - half] : [x - half, y - FONT_SIZE]);
    this.include(upright ? [x, y + half] : [x + half, y]);
    const transform = upright ? `rotate(-90 ${short(x)} ${short(y)})` : undefined;
    this.text(text, [x, y], { 'text-anchor': 'middle', transform, ...attributes });
  }

  private include([x, y]: Spot): void {
    const { bounds } = this;
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.bottom = Math.max(bounds.bottom, y);
  }
}
