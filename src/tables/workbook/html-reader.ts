import { Parser } from 'htmlparser2';
import { showCell } from './cell-style';
import { countOf } from './recorded-sheet';
import type { Font, Run } from './rich-text';
import { type SheetListener, TooLarge } from './sheet-listener';

interface Look extends Font {
  isHidden?: boolean;
}

const UNSEEN = new Set(['script', 'style', 'title', 'xml', 'template']);
const STRUCK = new Set(['s', 'strike', 'del']);
const LINES = /^(?:p|div|br|h\d|li|caption|table|body)$/;
const WIDEST_SPAN = 256;
const DEEPEST = 500;

/** Reads a web page's tables, one under another. The text round them becomes their titles and notes. */
export function readHtml(html: string, sheet: SheetListener): void {
  const hidingClasses = classesHiddenIn(html);
  const looks: Look[] = [{}];
  /** For each column, the last row that a cell from above covers. */
  let covered: number[] = [];
  let [row, column, described] = [0, 0, 0];
  let cell: { rows: number; columns: number } | undefined;
  let runs: Run[] = [];

  const endLine = (): void => {
    if (runs.some(({ text }) => text.trim() !== '')) showCell(sheet, row++, 0, runs);
    runs = [];
  };
  const endCell = (): void => {
    if (!cell) return;
    const [bottom, right] = [row + cell.rows - 1, column + cell.columns - 1];
    showCell(sheet, row, column, runs);
    if (bottom > row || right > column) sheet.merge({ top: row, left: column, bottom, right });
    for (; column <= right; column++) covered[column] = bottom;
    [cell, runs] = [undefined, []];
  };

  new Parser({
    onopentag(name, { style = '', class: classes = '', hidden, rowspan, colspan, span }) {
      const outer = looks[looks.length - 1];
      const hides = hidden !== undefined || isHiding(style) || classes.split(' ').some((one) => hidingClasses.has(one));
      const isPart = /^(?:tr|td|th|col)$/.test(name);
      if (looks.length > DEEPEST) throw new TooLarge('cells');
      looks.push({
        isRaised: outer.isRaised || name === 'sup',
        isStruck: outer.isStruck || STRUCK.has(name) || style.includes('line-through'),
        // A hidden row or cell keeps its text, so that it can be named.
        isHidden: !isPart && (outer.isHidden || hides || UNSEEN.has(name)),
      });
      if (name === 'table') {
        // A table inside a cell is a table of its own, in a page that is laid out with another.
        [cell, covered, described] = [undefined, [], 0];
        endLine();
      } else if (name === 'tr') {
        column = 0;
        if (hides || outer.isHidden) sheet.hideRows(row, row);
      } else if (name === 'col') {
        if (hides) sheet.hideColumns(described, described + countOf(span) - 1);
        described += countOf(span);
      } else if (isPart) {
        while (covered[column] >= row) column++;
        [cell, runs] = [{ rows: countOf(rowspan), columns: Math.min(WIDEST_SPAN, countOf(colspan)) }, []];
        if (hides) sheet.hideColumns(column, column + cell.columns - 1);
      } else if (LINES.test(name)) {
        if (cell) runs.push({ text: ' ' });
        else endLine();
      }
    },
    ontext(text) {
      const { isHidden, ...font } = looks[looks.length - 1];
      if (!isHidden) runs.push({ text, ...font });
    },
    onclosetag(name) {
      if (looks.length > 1) looks.pop();
      if (name === 'td' || name === 'th') endCell();
      else if (name === 'tr') row++;
      else if (LINES.test(name) && !cell) endLine();
    },
    onend: endLine,
  }).end(html);
}

const isHiding = (style: string): boolean => /display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)/i.test(style);

function classesHiddenIn(html: string): Set<string> {
  const rules = html.slice(0, Math.max(0, html.search(/<\/style>(?![^]{0,200}<style)/i))).split('}');
  return new Set(rules.filter(isHiding).flatMap((rule) => /\.([\w-]+)\s*\{[^{]*$/.exec(rule)?.[1] ?? []));
}
