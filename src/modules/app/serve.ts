import { languageOf, type Localized } from '../../text/language';
import { resolveDataDirectory } from '../platform/database/embedded/data-directory';
import { logCrash } from '../platform/http/logging';
import { DOCS_PATH } from '../platform/http/paths';
import { type RunningServer, startServer } from './server';
import { readSettings, type ServeOptions, type Settings } from './settings';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/**
 * Runs Hubfit in this process, says where, and stops cleanly on a signal.
 * Throws an `InputError` for what the operator can mend: a busy port, an unreachable database.
 */
export async function serve(options: ServeOptions = {}): Promise<RunningServer> {
  const settings = readSettings(options, process.env);
  const server = await startServer(settings);

  process.once('uncaughtException', (error) => {
    logCrash(error);
    process.exit(1);
  });

  const close = () =>
    server.close().finally(() => {
      for (const signal of STOP_SIGNALS) process.off(signal, close);
    });
  // Kept until the end: under npm, one Ctrl-C arrives twice.
  for (const signal of STOP_SIGNALS) process.on(signal, close);

  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const language = languageOf(LC_ALL || LC_MESSAGES || LANG);
  console.log(
    welcome(server, settings)
      .map((line) => line[language])
      .join('\n  '),
  );
  return { ...server, close };
}

function welcome(
  { url, setupLink, signIns, databaseWarning }: RunningServer,
  { databaseUrl, dataDirectory, demo }: Settings,
): Localized[] {
  const directory = resolveDataDirectory(dataDirectory);
  const lines = [
    { en: `Hubfit is ready at ${url}`, es: `Hubfit está listo en ${url}` },
    { en: `Try the API at ${url}${DOCS_PATH}`, es: `Pruebe la API en ${url}${DOCS_PATH}` },
    databaseUrl
      ? {
          en: 'Data is kept in the Postgres of DATABASE_URL',
          es: 'Los datos se guardan en el Postgres de DATABASE_URL',
        }
      : { en: `Data is kept in ${directory}`, es: `Los datos se guardan en ${directory}` },
  ];
  if (databaseWarning) lines.push({ en: `Warning: ${databaseWarning.en}`, es: `Aviso: ${databaseWarning.es}` });
  const demoNotice = {
    en: 'Demo parts are on offer. Their ratings are made up',
    es: 'Se ofrecen piezas de demostración. Sus valores son inventados',
  };
  if (demo) lines.push(demoNotice);
  if (setupLink)
    lines.push({
      en: `Make the first admin, once, at ${setupLink}`,
      es: `Cree el primer administrador, una sola vez, en ${setupLink}`,
    });
  for (const { role, email, password } of signIns) {
    const signIn = `${email.padEnd(24)} ${password}`;
    lines.push({ en: `Sign in as ${role.padEnd(9)} ${signIn}`, es: `Entre como ${role.padEnd(9)} ${signIn}` });
  }
  return lines;
}
