import { type Font, joinRuns, type Run } from './rich-text';
import { type Attributes, streamXml } from './xml-stream';

/** Takes in one element of a font, in a style or in a run of text. */
export function describeFont(font: Font, name: string, { val }: Attributes): void {
  if (name === 'vertAlign') font.isRaised = val === 'superscript';
  else if (name === 'strike') font.isStruck = val !== '0' && val !== 'false';
}

/** XLSX writes a character that XML forbids as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16) || 32));
}

/** Gathers the runs of one string after another. */
export class XlsxText {
  private runs: Run[] = [];
  private font: Font | undefined;
  private isInText = false;
  /** The pronunciation above Japanese text is no part of it. */
  private isPhonetic = false;

  open(name: string, attributes: Attributes): void {
    if (name === 't') this.isInText = !this.isPhonetic;
    else if (name === 'rPh') this.isPhonetic = true;
    else if (name === 'rPr') this.font = { isRaised: false, isStruck: false };
    else if (this.font) describeFont(this.font, name, attributes);
  }

  text(text: string): void {
    if (this.isInText) this.runs.push({ text: unescaped(text), ...this.font });
  }

  close(name: string): void {
    if (name === 't') this.isInText = false;
    else if (name === 'rPh') this.isPhonetic = false;
    else if (name === 'r') this.font = undefined;
  }

  take(): Run[] {
    return this.runs.splice(0);
  }
}

export function sharedStrings(xml: Buffer | undefined): (string | Run[])[] {
  const strings: (string | Run[])[] = [];
  const text = new XlsxText();
  streamXml(xml, {
    open: (name, attributes) => text.open(name, attributes),
    text: (piece) => text.text(piece),
    close(name) {
      if (name !== 'si') return text.close(name);
      const runs = text.take();
      strings.push(runs.every(({ isStruck }) => isStruck === undefined) ? joinRuns(runs).text : runs);
    },
  });
  return strings;
}
