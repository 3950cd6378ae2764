export * as cfb from 'cfb';
export { readHtml } from './html-reader';
export { readOds } from './ods-reader';
export { readXls } from './xls-reader';
export { readXlsx } from './xlsx-reader';
export { readXml2003 } from './xml-2003-reader';
export { ZipArchive } from './zip-archive';
