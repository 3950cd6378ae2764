import type { Command } from 'commander';
import { packageVersion } from '../../catalog/package-root';
import type { Manifest } from '../../modules/app/backup/manifest';
import type { Language } from '../../text/language';
import { jsonOption, withExamples } from '../terminal/help';
import { jsonText, print } from '../terminal/output';
import { Page } from '../terminal/terminal-page';
import { dataOption, locationOf } from './with-database';

interface Options {
  data?: string;
  json?: boolean;
  force?: boolean;
}

export function addBackupCommands(program: Command, language: Language): void {
  withExamples(program.command('backup'), ['hubfit backup hubfit.backup --data ~/hubfit'], language)
    .description(
      {
        en: 'Write the whole database to a file. The server may be running.',
        es: 'Escribe toda la base de datos en un archivo. El servidor puede estar en marcha.',
      }[language],
    )
    .argument('<FILE>', { en: 'the file to write', es: 'el archivo que se escribe' }[language])
    .option('--force', { en: 'replace the file if it exists', es: 'sustituye el archivo si existe' }[language])
    .addOption(dataOption(language))
    .addOption(jsonOption(language))
    .action((file: string, options: Options) => runBackup(file, options, language));
  withExamples(program.command('restore'), ['hubfit restore hubfit.backup --data ~/hubfit-restored'], language)
    .description(
      {
        en: 'Fill an empty database from a backup.',
        es: 'Llena una base de datos vacía con una copia de seguridad.',
      }[language],
    )
    .argument('<FILE>', { en: 'a file from "hubfit backup"', es: 'un archivo de "hubfit backup"' }[language])
    .addOption(dataOption(language))
    .addOption(jsonOption(language))
    .action((file: string, options: Options) => runRestore(file, options, language));
}

const OTHER_DATABASE = {
  en: 'This is a backup of the embedded database. A server uses that of DATABASE_URL: to back that up, leave out --data.',
  es: 'Esta copia es de la base de datos integrada. Un servidor usa la de DATABASE_URL: para copiar esa, quite --data.',
};

async function runBackup(file: string, { data, json, force = false }: Options, language: Language): Promise<void> {
  const { backUp } = await import('../../modules/app/backup/back-up.js');
  const manifest = await backUp(locationOf(data), file, { version: packageVersion(), replace: force });
  const page = new Page({ language });
  page.heading({ en: `Backed up to ${file}`, es: `Copia de seguridad guardada en ${file}` }, 'green');
  describe(manifest, page, language);
  // A server that is started the same way uses DATABASE_URL, so this may be a copy of what it has left behind.
  if (data !== undefined && locationOf(undefined).databaseUrl) console.error(OTHER_DATABASE[language]);
  await print(`${json ? jsonText({ file, ...summaryOf(manifest) }) : page.text()}\n`);
}

async function runRestore(file: string, { data, json }: Options, language: Language): Promise<void> {
  const { restore } = await import('../../modules/app/backup/restore.js');
  const { manifest, migrated, leftOut, renamed } = await restore(locationOf(data), file);
  const restored = { ...manifest, tables: manifest.tables.filter(({ name }) => !leftOut.includes(name)) };
  const page = new Page({ language });
  page.heading({ en: `Restored from ${file}`, es: `Restaurado desde ${file}` }, 'green');
  describe(restored, page, language);
  if (migrated.length > 0) {
    page.line({
      en: 'The database was brought up to date for this version.',
      es: 'La base de datos se ha actualizado a esta versión.',
    });
  }
  page.list({ en: 'Left out, as they are not Hubfit’s tables', es: 'Omitidas, por no ser tablas de Hubfit' }, leftOut);
  page.list(
    {
      en: 'Price lists and ERP codes that were numbered, as each differed from another only in case',
      es: 'Tarifas y códigos ERP que se han numerado, por diferir de otro solo en las mayúsculas',
    },
    renamed.map(({ from, to }) => `${from} → ${to}`),
  );
  await print(`${json ? jsonText({ file, ...summaryOf(restored), migrated, leftOut, renamed }) : page.text()}\n`);
}

function summaryOf({ hubfit, takenAt, tables }: Manifest): object {
  return { hubfit, takenAt, rows: Object.fromEntries(tables.map(({ name, rows }) => [name, rows])) };
}

function describe({ hubfit, takenAt, tables }: Manifest, page: Page, language: Language): void {
  const count = tables.reduce((sum, { rows }) => sum + rows, 0).toLocaleString(language);
  const moment = `${takenAt.slice(0, 19).replace('T', ' ')} UTC`;
  page.line({
    en: `${count} rows in ${tables.length} tables, as at ${moment} (Hubfit ${hubfit}).`,
    es: `${count} filas en ${tables.length} tablas, a fecha de ${moment} (Hubfit ${hubfit}).`,
  });
}
