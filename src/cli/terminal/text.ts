import { styleText } from 'node:util';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';

export type Tone = 'bold' | 'dim' | 'green' | 'yellow' | 'cyan' | 'red';

/** Control characters, and those that break a line or reorder it. */
export const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const SPACE_BEFORE_UNIT = /(?<=\d) (?=%|mm\b|N·m|N\/mm²|kN\b|kW\b|rpm\b|in\b|lbf|psi\b)/g;
const GLUE = '\u202f';
const USUAL_WIDTH = 100;
const NARROWEST = 30;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd');
}

export function screenWidth(): number {
  const columns = process.stdout.columns || Math.floor(Number(process.env.COLUMNS)) || USUAL_WIDTH;
  return Math.max(NARROWEST, columns);
}

export function painted(text: string, tone: Tone | undefined): string {
  const { NO_COLOR, TERM } = process.env;
  const inColour = process.stdout.isTTY && !NO_COLOR && TERM !== 'dumb';
  return tone && inColour && text !== '' ? styleText(tone, text) : text;
}

/** Printable lines of at most `width` columns. A number stays with its unit. */
export function wrapped(text: string, width: number): string[] {
  const plain = printable(text);
  if (stringWidth(plain) <= width) return [plain];
  return wrapAnsi(plain.replace(SPACE_BEFORE_UNIT, GLUE), width, { hard: true }).replaceAll(GLUE, ' ').split('\n');
}

/** Wrapped after a lead, such as a bullet, with later lines indented to match. */
export function hanging(lead: string, text: string, width: number, tone?: Tone): string[] {
  return wrapped(text, width - lead.length).map(
    (line, index) => (index === 0 ? lead : ' '.repeat(lead.length)) + painted(line, tone),
  );
}

export function widthOf(text: string): number {
  return stringWidth(printable(text));
}

export function longestWord(text: string): number {
  return Math.max(...text.replace(SPACE_BEFORE_UNIT, GLUE).split(' ').map(widthOf));
}
