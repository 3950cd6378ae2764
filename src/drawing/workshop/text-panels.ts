// The blocks of text that stand across the sheet. Each is drawn downward from y = 0.
import type { FileMark } from '../file-identity';
import { line, rectangle } from './draughting';
import type { Entity } from './entities';
import { curtailed, LEADING, lettered, paragraph, SMALL, textWidth, wrapped } from './lettering';
import type { Item } from './sheet-words';
import { CAPTION, FRAME, PADDING } from './title-block';
import type { WorkshopFacts } from './workshop-facts';

export interface Panel {
  entities: Entity[];
  height: number;
}

const PITCH = SMALL * LEADING;
const MOST_NOTE_LINES = 20;
const INSET = 3;
const ITEM_COLUMNS = [9, 10, 42, 119];

export function marksPanel(marks: readonly FileMark[]): Panel {
  if (marks.length === 0) return { entities: [], height: 0 };
  const [left, right] = [FRAME.left + INSET, FRAME.right - INSET];
  const wordHeight = 2.5;
  const x = left + 2 * INSET + Math.max(...marks.map(({ word }) => textWidth(word, wordHeight, true)));
  const entities: Entity[] = [];
  let y = -INSET - 0.6;
  for (const { word, explanation } of marks) {
    const lines = curtailed(wrapped(explanation, right - PADDING - x, SMALL), 3);
    y -= wordHeight * LEADING;
    entities.push(lettered('marks', word, [left + INSET, y], wordHeight, { bold: true }), ...paragraph('marks', lines, [x, y], SMALL));
    y -= Math.max(lines.length - 1, 0) * PITCH;
  }
  const bottom = y - 2.4;
  return { entities: [rectangle('marks', { left, right, bottom, top: -INSET }), ...entities], height: -bottom };
}

export function notesPanel(notes: readonly string[], { say }: WorkshopFacts): Panel {
  const left = FRAME.left + INSET;
  const x = left + 5.5;
  const entities: Entity[] = [lettered('notes', say('NOTES', 'NOTAS'), [left, -SMALL], SMALL, { bold: true })];
  let used = 0;
  for (const [index, note] of notes.entries()) {
    const whole = wrapped(note, FRAME.right - INSET - x, SMALL);
    const fits = used + whole.length < MOST_NOTE_LINES;
    const lines = fits ? whole : [say('Further notes are in the calculation report.', 'Hay más notas en el informe de cálculo.')];
    const y = -SMALL - 0.6 - (used + 1) * PITCH;
    entities.push(lettered('notes', `${index + 1}.`, [left, y], SMALL), ...paragraph('notes', lines, [x, y], SMALL));
    used += lines.length;
    if (!fits) break;
  }
  return { entities, height: SMALL + used * PITCH + INSET };
}

export function itemsPanel(items: readonly Item[], { say }: WorkshopFacts): Panel {
  const heads = [say('Item', 'Pos.'), say('Qty', 'Cant.'), say('Name', 'Denominación'), say('Material or specification', 'Material o especificación')];
  const lefts = ITEM_COLUMNS.map((_, column) => ITEM_COLUMNS.slice(0, column).reduce((sum, width) => sum + width, FRAME.left));
  const entities: Entity[] = [];
  let top = 0;
  [heads, ...items.map((item, index) => [String(index + 1), ...item])].forEach((row, index) => {
    const height = index === 0 ? CAPTION : SMALL;
    const cells = row.map((text, column) => curtailed(wrapped(text, ITEM_COLUMNS[column] - 2 * PADDING, height), 3));
    entities.push(
      line('title', [FRAME.left, top], [FRAME.right, top]),
      ...cells.flatMap((lines, column) => paragraph('title', lines, [lefts[column] + PADDING, top - 1.3 - height], height)),
    );
    top -= 2.6 + height + (Math.max(...cells.map(({ length }) => length)) - 1) * PITCH;
  });
  entities.push(...lefts.slice(1).map((x) => line('title', [x, 0], [x, top])));
  return { entities, height: -top };
}
