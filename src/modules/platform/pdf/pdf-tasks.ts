import pdfmake, { type CustomTableLayout } from 'pdfmake';
import type { ContentSection, DynamicContent, Margins, TDocumentDefinitions } from 'pdfmake/interfaces';
import type { Language } from '../../../text/language';
import { COLOURS, GUTTER, PAGE, TEXT_WIDTH } from './page-size';
import type { Chapter, Printable } from './printable';

type Heading = Omit<Printable, 'chapters'>;

const fontFile = (face: string): string => require.resolve(`dejavu-fonts-ttf/ttf/DejaVu${face}.ttf`);

// pdfmake's own Roboto draws ν as v, and lacks ⌀.
const FONTS = {
  Sans: {
    normal: fontFile('SansCondensed'),
    bold: fontFile('SansCondensed-Bold'),
    italics: fontFile('SansCondensed-Oblique'),
    bolditalics: fontFile('SansCondensed-BoldOblique'),
  },
  Serif: {
    normal: fontFile('SerifCondensed'),
    bold: fontFile('SerifCondensed-Bold'),
    italics: fontFile('SerifCondensed-Italic'),
    bolditalics: fontFile('SerifCondensed-BoldItalic'),
  },
};
const FONT_FILES = new Set(Object.values(FONTS).flatMap((faces) => Object.values(faces)));
const PAGE_NUMBER_WIDTH = 80;
/** The footer of a drawing stands just under its frame. */
const SHEET_FOOT = { left: 62, height: 26 };

const GUTTERS: CustomTableLayout = {
  vLineWidth: () => 0,
  paddingLeft: (column) => (column === 0 ? 0 : GUTTER),
  paddingRight: () => 0,
};

pdfmake.setFonts(FONTS);
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => FONT_FILES.has(path));
pdfmake.setTableLayouts({
  section: {
    ...GUTTERS,
    hLineWidth: (line, { table }) => (line === 0 || line === table.body.length ? 0 : line === 1 ? 0.9 : 0.4),
    hLineColor: (line) => (line === 1 ? COLOURS.petrol : COLOURS.line),
    paddingTop: (row) => (row === 0 ? 0 : 3.2),
    paddingBottom: () => 2.4,
  },
  prose: {
    ...GUTTERS,
    hLineWidth: (line) => (line === 1 ? 0.9 : 0),
    hLineColor: () => COLOURS.petrol,
    paddingTop: (row) => (row === 1 ? 4 : 0),
    paddingBottom: (row) => (row === 0 ? 2.4 : 1.5),
  },
  form: {
    hLineWidth: (line) => (line === 0 ? 0 : 0.4),
    vLineWidth: () => 0,
    hLineColor: () => COLOURS.line,
    paddingLeft: () => 0,
    paddingRight: () => GUTTER,
    paddingTop: (row) => (row === 0 ? 1 : 3),
    paddingBottom: (row) => (row === 0 ? 1.5 : 2.4),
  },
  blanks: {
    hLineWidth: () => 0.5,
    vLineWidth: () => 0.5,
    hLineColor: () => COLOURS.faint,
    vLineColor: () => COLOURS.faint,
    paddingLeft: () => GUTTER / 2 - 0.5,
    paddingRight: () => GUTTER / 2,
  },
  panel: {
    hLineWidth: () => 0,
    vLineWidth: () => 0,
    paddingLeft: (column) => (column === 0 ? 0 : GUTTER),
    paddingRight: (column) => (column === 0 ? 0 : GUTTER),
    paddingTop: () => 7,
    paddingBottom: () => 6,
  },
});

function definitionOf({ title, language }: Heading, chapters: Chapter[]): TDocumentDefinitions {
  return {
    info: { title, creator: 'Hubfit', producer: 'Hubfit' },
    language,
    displayTitle: true,
    defaultStyle: { font: 'Sans', fontSize: 8.5, lineHeight: 1.12, color: COLOURS.ink },
    content: chapters.flatMap((chapter) => sectionsOf(chapter, language)),
  };
}

function sectionsOf({ content, header, hasLetterhead, footer, watermark, sheet }: Chapter, language: Language): ContentSection[] {
  const paper = { pageSize: { width: PAGE.width, height: PAGE.height }, watermark };
  // Laying out changes what is laid out, so each page gets a copy.
  const foot =
    (margin: Margins): DynamicContent =>
    (page, pages) => ({
      columns: [
        { stack: [structuredClone(footer)], width: TEXT_WIDTH - PAGE_NUMBER_WIDTH },
        {
          text: { en: `Page ${page} of ${pages}`, es: `Página ${page} de ${pages}` }[language],
          width: PAGE_NUMBER_WIDTH,
          alignment: 'right',
        },
      ],
      fontSize: 6.8,
      color: COLOURS.faint,
      margin,
    });
  const sections: ContentSection[] = [];
  if (content.length > 0) {
    sections.push({
      ...paper,
      section: content,
      pageMargins: [PAGE.side, PAGE.top, PAGE.side, PAGE.bottom],
      header: (page) => ({
        stack: hasLetterhead && page === 1 ? [] : [structuredClone(header)],
        margin: [PAGE.side, 30, PAGE.side, 0],
      }),
      footer: foot([PAGE.side, 18, PAGE.side, 0]),
    });
  }
  if (sheet !== undefined) {
    sections.push({
      ...paper,
      section: [{ svg: sheet, width: PAGE.width, height: PAGE.height, absolutePosition: { x: 0, y: 0 } }],
      pageMargins: [0, 0, 0, SHEET_FOOT.height],
      header: null,
      footer: foot([SHEET_FOOT.left, 0, 0, 0]),
    });
  }
  return sections;
}

export const tasks = {
  renderPdf(heading: Heading, chapters: Chapter[]): Promise<Uint8Array> {
    return pdfmake.createPdf(definitionOf(heading, chapters)).getBuffer();
  },
};
