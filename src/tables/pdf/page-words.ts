/** In points, rightwards and downwards as its own text reads. */
export interface Word {
  text: string;
  left: number;
  right: number;
  /** Of its baseline. */
  y: number;
  size: number;
  /** Quarter turns clockwise from the page as a viewer shows it. */
  turn: number;
}

export interface PageWords {
  page: number;
  words: Word[];
  /** Its text is not drawn, but lies behind a picture, as a scanner's text recognition leaves it. */
  isRecognised: boolean;
  /** Some of its text may be missing. */
  isDamaged?: boolean;
}

type Matrix = readonly number[];
type Glyph = { unicode: string; width: number; isSpace: boolean };

/** What pdf.js gives of a page. */
export interface Drawing {
  operations: Iterable<[name: string, values: unknown[]]>;
  view: { transform: Matrix; width: number; height: number };
  /** The size of a unit of the font's widths. */
  unitOf(font: string): number;
}

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const INVISIBLE = [3, 7];
/** In ems. Letters further apart are of two words. */
export const LETTER_GAP = 0.13;

/** A point of the page, as seen by text that is turned so. */
export function turned(x: number, y: number, turn: number): [number, number] {
  const quarter = ((turn % 4) + 4) % 4;
  return quarter === 0 ? [x, y] : turned(y, -x, quarter - 1);
}

function product([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/**
 * Follows the text operators (ISO 32000, 9.4) to place each word. pdf.js's own `getTextContent` joins cells that are
 * under 0.6 em apart, and does not say where in the joined text each lies.
 */
export function wordsOf({ operations, view, unitOf }: Drawing): Omit<PageWords, 'page'> {
  const spacing = { letters: 0, words: 0, scale: 1, leading: 0, rise: 0 };
  let state = { ...spacing, matrix: view.transform, font: '', size: 0, unit: 0.001, mode: 0 };
  const saved: (typeof state)[] = [];
  let [line, advance] = [IDENTITY, 0];
  const [shown, unseen]: Word[][] = [[], []];
  let open: Word | undefined;

  const startLine = (matrix: Matrix): void => void ([line, advance] = [matrix, 0]);
  const move = (x: number, y: number): void => startLine(product(line, [1, 0, 0, 1, x, y]));
  const setFont = ([font, size]: unknown[]): void =>
    void Object.assign(state, { font: String(font), size, unit: unitOf(font as string) });
  const place = (text: string, width: number): void => {
    const { matrix, size: em, scale, rise } = state;
    const [a, b, c, d, x, y] = product(product(matrix, line), [em * scale, 0, 0, em, advance, rise]);
    const quarters = Math.atan2(b, a) / (Math.PI / 2);
    const turn = (Math.round(quarters) + 4) % 4;
    const size = Math.abs(a * d - b * c) / Math.hypot(a, b);
    const isOnPage = x >= -1 && y >= -1 && x <= view.width + 1 && y <= view.height + 1;
    // Slanting text is a watermark, or a drawing's.
    if (!isOnPage || !(size > 1) || Math.abs(quarters - Math.round(quarters)) > 0.05) return;
    const [left, base] = turned(x, y, turn);
    const right = left + width * Math.hypot(a, b);
    const goesOn = (word: Word): boolean =>
      word.turn === turn &&
      Math.abs(word.size - size) + Math.abs(word.y - base) < 0.05 * size &&
      left - word.right < LETTER_GAP * size &&
      left - word.right > -0.25 * size;
    if (open && goesOn(open)) Object.assign(open, { text: open.text + text, right });
    else (INVISIBLE.includes(state.mode) ? unseen : shown).push((open = { text, left, right, y: base, size, turn }));
  };
  const show = (glyphs: (Glyph | number)[]): void => {
    // A font that cannot be read gives no glyphs, and its cell must not pass for a blank one.
    if (glyphs.length === 0 && state.font.includes('error')) place(readable(''), 0.5);
    for (const glyph of glyphs) {
      if (typeof glyph === 'number') {
        advance -= (glyph / 1000) * state.size * state.scale;
        continue;
      }
      const width = glyph.width * state.unit;
      if (/^\s+$/.test(glyph.unicode)) open = undefined;
      else if (!/^[\u200b-\u200f]$/.test(glyph.unicode)) place(readable(glyph.unicode), width);
      advance += (width * state.size + state.letters + (glyph.isSpace ? state.words : 0)) * state.scale;
    }
  };

  for (const [name, values] of operations) {
    const [first, second] = values as number[];
    if (name === 'save' || name === 'paintFormXObjectBegin') {
      saved.push({ ...state });
      if (name !== 'save' && values[0]) state.matrix = product(state.matrix, values[0] as Matrix);
    } else if (name === 'restore' || name === 'paintFormXObjectEnd') state = saved.pop() ?? state;
    else if (name === 'transform') state.matrix = product(state.matrix, values as Matrix);
    else if (name === 'beginText') startLine(IDENTITY);
    else if (name === 'setTextMatrix') startLine((values.length === 1 ? values[0] : values) as Matrix);
    else if (name === 'moveText') move(first, second);
    else if (name === 'nextLine') move(0, -state.leading);
    else if (name === 'setLeadingMoveText') {
      state.leading = -second;
      move(first, second);
    } else if (name === 'setLeading') state.leading = first;
    else if (name === 'setCharSpacing') state.letters = first;
    else if (name === 'setWordSpacing') state.words = first;
    else if (name === 'setHScale') state.scale = first / 100;
    else if (name === 'setTextRise') state.rise = first;
    else if (name === 'setTextRenderingMode') state.mode = first;
    else if (name === 'setFont') setFont(values);
    else if (name === 'showText') show(values[0] as Glyph[]);
    else if (name === 'setGState')
      for (const [key, font] of values[0] as [string, unknown[]][]) if (key === 'Font') setFont(font);
  }
  const isRecognised = unseen.length > 3 * shown.length;
  return { words: isRecognised ? unseen : shown, isRecognised };
}

/** A glyph that names no character must not vanish from a number. */
function readable(unicode: string): string {
  if (/^[\ufb00-\ufb06]$/.test(unicode)) return unicode.normalize('NFKC');
  return unicode.replace(/[\u00ad\u2010\u2011]/g, '-').replace(/^$|[\p{Cc}\p{Co}\p{Cs}]/gu, '\ufffd');
}
