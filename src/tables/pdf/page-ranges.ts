import { quoted } from '../../text/matching';
import { fileError } from '../grid';

/** The pages that "7-8, 10, 30-" names, in order. All of them, if it is blank. */
export function chosenPages(typed: string, count: number, most: number): number[] {
  const pages = new Set<number>();
  for (const range of (typed.trim() || '1-').replace(/\s*[-–]\s*/g, '-').split(/[\s,;]+/)) {
    if (range === '') continue;
    const [, from, dash, to] = /^(\d+)(-(\d*))?$/.exec(range) ?? [];
    const [first, last] = [Number(from), dash ? Number(to || Math.max(count, Number(from))) : Number(from)];
    if (!(first >= 1 && last >= first)) {
      throw fileError(
        'pages',
        'bad-pages',
        `${quoted(range)} is not a page or a range of pages. Write them as 7-8, 10.`,
        `${quoted(range)} no es una página ni un intervalo de páginas. Escríbalas como 7-8, 10.`,
      );
    }
    if (last > count) {
      throw fileError(
        'pages',
        'bad-pages',
        `The PDF ends at page ${count}. Count pages as a viewer does, whatever number is printed on them.`,
        `El PDF termina en la página ${count}. Cuente las páginas como un visor, sea cual sea el número impreso en ellas.`,
      );
    }
    for (let page = first; page <= last && pages.size <= most; page++) pages.add(page);
  }
  if (pages.size <= most) return [...pages].sort((one, other) => one - other);
  throw fileError(
    'pages',
    'too-large',
    `The PDF has ${count} pages, and ${most} can be read at once. Choose the pages that hold the tables.`,
    `El PDF tiene ${count} páginas, y se pueden leer ${most} a la vez. Elija las páginas que contienen las tablas.`,
  );
}

/** "7-8, 10". */
export function pageRanges(pages: Iterable<number>): string {
  const all = new Set([...pages].sort((one, other) => one - other));
  const ranges = [...all]
    .filter((page) => !all.has(page - 1))
    .map((first) => {
      let last = first;
      while (all.has(last + 1)) last++;
      return last > first ? `${first}-${last}` : `${first}`;
    });
  return ranges.join(', ');
}

/** "catalogue.pdf, pages 7-8". */
export function withPages(name: string, pages: readonly number[]): string {
  return `${name}, ${new Set(pages).size > 1 ? 'pages' : 'page'} ${pageRanges(pages)}`;
}
