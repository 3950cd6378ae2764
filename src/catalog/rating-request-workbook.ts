import type { Row } from 'write-excel-file/node' with { 'resolution-mode': 'import' };
import { isRatedByPoints } from './kinds';
import { type Part, POINT_RATINGS } from './part';
import { PART_FIELDS } from './part-fields';
import { REQUEST_MARK, REQUEST_WORDS, requestHeading, type SupplierLanguage } from './rating-request-words';
import type { WantedFigure } from './wanted-figures';

/** It has room for no customer and no colleague, since it leaves the firm. */
export interface RatingRequest {
  maker: string;
  /** The firm that asks. */
  company: string;
  day: string;
  language: SupplierLanguage;
  /** Each part as it is stored, with nothing borrowed. */
  parts: { part: Part; figures: WantedFigure[] }[];
}

/** A row of the table, by field: what is known, or null for what is asked. */
type Line = Map<string, string | number | null>;

const DIMENSIONS = ['innerDiameter', 'outerDiameter', 'flangeDiameter', 'length'] as const;
const ORDER = ['reference', ...DIMENSIONS, 'shaftDiameter', ...PART_FIELDS.map(({ name }) => name)];
const [INK, MUTED] = ['#10262F', '#5B6B73'];
const RULED = { borderStyle: 'thin', borderColor: '#D5DCE0', alignVertical: 'center', height: 19 } as const;
const ASKED = { ...RULED, backgroundColor: '#FFF3C4', borderColor: '#E3AB45' } as const;
const NOT_ASKED = { ...RULED, backgroundColor: '#F1F4F5' } as const;
const [REFERENCE_WIDTH, FIGURE_WIDTH] = [26, 20];

/** The workbook that asks a maker for figures. Filled in, it imports as it stands. */
export async function ratingRequestBytes({ maker, company, day, language, parts }: RatingRequest): Promise<Buffer> {
  const { default: writeWorkbook } = await import('write-excel-file/node');
  const words = REQUEST_WORDS[language];
  const lines = parts.flatMap(({ part, figures }) => linesOf(part, figures));
  const used = new Set(lines.flatMap((line) => [...line.keys()]));
  const fields = [...new Set([...ORDER, ...used])].filter((field) => used.has(field));
  const widths = fields.map((_, column) => (column === 0 ? REFERENCE_WIDTH : FIGURE_WIDTH));
  const across = (cell: Row[number] & object): Row => [
    { ...cell, columnSpan: fields.length },
    ...fields.slice(1).map(() => null),
  ];
  const instructionLines = Math.ceil(words.instruction.length / widths.reduce((sum, width) => sum + width));
  const above: Row[] = [
    across({
      value: [words.title, maker].filter(Boolean).join(' · '),
      fontSize: 16,
      fontWeight: 'bold',
      textColor: INK,
      height: 28,
    }),
    across({ value: [company, day, REQUEST_MARK].filter(Boolean).join(' · '), fontSize: 9, textColor: MUTED }),
    across({ value: words.instruction, wrap: true, alignVertical: 'center', height: 15 * instructionLines + 16 }),
    [{ value: words.date, fontWeight: 'bold', alignVertical: 'center' }, ASKED],
    [],
  ];
  const headings: Row = fields.map((field, column) => ({
    ...RULED,
    value: requestHeading(field, language),
    fontWeight: 'bold',
    textColor: '#FFFFFF',
    backgroundColor: INK,
    align: column === 0 ? 'left' : 'center',
    wrap: true,
    height: 48,
  }));
  const rows = lines.map((line): Row =>
    fields.map((field, column) => {
      const value = line.get(field);
      if (value === undefined) return NOT_ASKED;
      if (value === null) return { ...ASKED, align: 'center' };
      return column === 0 ? { ...RULED, value, fontWeight: 'bold' } : { ...RULED, value, align: 'center' };
    }),
  );
  const sheet = {
    sheet: words.sheet,
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: above.length + 1,
    showGridLines: false,
    orientation: 'landscape',
  } as const;
  const features = [{ files: { transform: { 'xl/worksheets/sheet{id}.xml': await onePageWide() } } }];
  return writeWorkbook([...above, headings, ...rows], sheet, {
    fontFamily: 'Calibri',
    fontSize: 11,
    features,
  }).toBuffer();
}

/** A shrink disc has a line for each shaft that is asked about, and its other figures on the first. */
function linesOf(part: Part, figures: readonly WantedFigure[]): Line[] {
  const line = (asked: readonly WantedFigure[], shaft?: number): Line => {
    const cells: Line = new Map([['reference', part.reference]]);
    for (const field of DIMENSIONS) if (part[field] !== undefined) cells.set(field, part[field]);
    for (const { field } of asked) cells.set(field, null);
    if (isRatedByPoints(part.kind) && POINT_RATINGS.some((field) => cells.has(field)))
      cells.set('shaftDiameter', shaft ?? null);
    return cells;
  };
  const shafts = [...new Set(figures.flatMap(({ shaft }) => shaft ?? []))].sort((one, other) => one - other);
  if (shafts.length === 0) return [line(figures)];
  return shafts.map((diameter) =>
    line(
      figures.filter(({ shaft = shafts[0] }) => shaft === diameter),
      diameter,
    ),
  );
}

/** The library has no setting for printing all columns on one page. */
async function onePageWide(): Promise<{ transform(xml: string): string }> {
  const markup = await import('write-excel-file/utility');
  const order = markup.getOrderOfSiblings('xl/worksheets/sheet{id}.xml', 'worksheet') ?? [];
  return {
    transform(xml) {
      const setup = markup.findElement(xml, 'pageSetup');
      const attributes = { ...setup?.openingTagAttributes, fitToHeight: 0 };
      const fitted = setup
        ? markup.replaceElement(xml, setup, markup.getSelfClosingTagMarkup('pageSetup', attributes))
        : xml;
      const fitting = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';
      return markup.insertElementMarkupAccordingToOrderOfSiblings(fitted, fitting, order, 'worksheet');
    },
  };
}
