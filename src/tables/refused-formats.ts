import type { InputError } from '../input/input-error';
import { fileError } from './grid';

const SAVE = ['Open it and save it as XLSX, ODS or CSV.', 'Ábralo y guárdelo como XLSX, ODS o CSV.'];
const PASTE = [
  'Open it, copy the table with its headings, and paste that text.',
  'Ábralo, copie la tabla con sus encabezados y pegue ese texto.',
];

/** What each file is, in English and Spanish, and what to do with it. */
const FORMATS = {
  document: ['a text document (Word, ODT, RTF or Pages)', 'un documento de texto (Word, ODT, RTF o Pages)', ...PASTE],
  slides: ['a presentation (PowerPoint or ODP)', 'una presentación (PowerPoint u ODP)', ...PASTE],
  xlsb: ['a binary Excel workbook (XLSB)', 'un libro binario de Excel (XLSB)', ...SAVE],
  'old-excel': ['a workbook of Excel 95 or earlier', 'un libro de Excel 95 o anterior', ...SAVE],
  sylk: ['a SYLK or DIF spreadsheet', 'una hoja de cálculo SYLK o DIF', ...SAVE],
  dbase: ['a dBase table (DBF)', 'una tabla de dBase (DBF)', ...SAVE],
  mhtml: [
    'a single-file web page or an e-mail (MHTML, EML)',
    'una página web de un solo archivo o un correo (MHTML, EML)',
    ...PASTE,
  ],
  xml: [
    'XML, but no spreadsheet',
    'XML, pero no una hoja de cálculo',
    'Export the table as XLSX or CSV.',
    'Exporte la tabla como XLSX o CSV.',
  ],
  database: [
    'a database (Access or SQLite)',
    'una base de datos (Access o SQLite)',
    'Export the table as XLSX or CSV.',
    'Exporte la tabla como XLSX o CSV.',
  ],
  numbers: [
    'an Apple Numbers or Pages file',
    'un archivo de Apple Numbers o Pages',
    'In Numbers, choose File, Export To, Excel.',
    'En Numbers, elija Archivo, Exportar a, Excel.',
  ],
  password: [
    'a file protected by a password',
    'un archivo protegido con contraseña',
    'Open it and save a copy with no password.',
    'Ábralo y guarde una copia sin contraseña.',
  ],
  message: [
    'an Outlook message',
    'un mensaje de Outlook',
    'Save its attachment, and use that.',
    'Guarde su archivo adjunto y utilice ese.',
  ],
  archive: [
    'a compressed archive (ZIP, RAR, 7z or gzip)',
    'un archivo comprimido (ZIP, RAR, 7z o gzip)',
    'Unpack it, and use the spreadsheet inside.',
    'Descomprímalo y utilice la hoja de cálculo que contiene.',
  ],
  image: [
    'an image',
    'una imagen',
    'Ask for the table as XLSX or CSV, or type it into a spreadsheet.',
    'Pida la tabla como XLSX o CSV, o escríbala en una hoja de cálculo.',
  ],
} satisfies Record<string, string[]>;
export type RefusedFormat = keyof typeof FORMATS;

/** By a file's first bytes, as Latin-1. */
const SIGNATURES: [RegExp, RefusedFormat][] = [
  [/^\{\\rtf/, 'document'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM.{4}\0{4}|RIFF.{4}WEBP|.{4}ftyp(?:hei|avif|mif))/s, 'image'],
  [/^(?:Rar!|7z\xbc\xaf|.\x8b.[\0\b]|\xfd7zXZ)/s, 'archive'],
  [/^(?:SQLite format 3|.{4}Standard (?:Jet|ACE) DB)/s, 'database'],
  [/^(?:ID;P(?:WXL|CALC|SCALC|SheetJS)|TABLE\r?\n0,1)/, 'sylk'],
  [/^(?:MIME-Version|Return-Path|Received): /, 'mhtml'],
  [/^\t[^ -~].\0\0.[^ -~]\0/s, 'old-excel'],
];

export function formatBySignature(bytes: Buffer, fileName: string): RefusedFormat | undefined {
  const start = bytes.toString('latin1', 0, 32);
  if (/\.dbf$/i.test(fileName) && start.includes('\0')) return 'dbase';
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

export function refusedFormat(fileName: string, format: RefusedFormat | undefined): InputError {
  if (format === undefined) {
    const en = 'This is not JSON, CSV, XLSX, XLS or ODS. Save it as one of them.';
    return fileError(
      fileName,
      'unknown-format',
      en,
      'No es JSON, CSV, XLSX, XLS ni ODS. Guárdelo en uno de esos formatos.',
    );
  }
  const [en, es, mendEn, mendEs] = FORMATS[format];
  return fileError(fileName, 'unknown-format', `This is ${en}. ${mendEn}`, `Es ${es}. ${mendEs}`);
}
