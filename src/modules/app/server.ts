import type { Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { Logger } from 'nestjs-pino';
import { pinoHttp } from 'pino-http';
import type { Localized } from '../../text/language';
import { AppModule } from './app.module';
import { Connections } from '../platform/database/watched-connections';
import { openDataSource } from './storage/data-source';
import { type Database, openDatabase } from './storage/open-database';
import { DatabaseWatch } from '../platform/database/database-watch';
import { DATABASE_AWAY, explainWriteFault, isConnectionFault } from '../platform/database/database-faults';
import { resolveDataDirectory } from '../platform/database/embedded/data-directory';
import { seed } from './storage/seed';
import { addSamples, type SampleSignIn } from './demo/samples';
import { servePage } from '../platform/http/serve-page';
import { securityHeaders } from '../platform/http/security-headers';
import { FirstAdminService } from '../features/identity/first-admin.service';
import { announceDeeds } from '../features/mail/deed-notices';
import { followTrail } from '../platform/audit/trail';
import { parseJsonBody } from '../platform/http/json-body';
import { requestLogging } from '../platform/http/logging';
import { serveOpenApi } from '../platform/http/openapi';
import { API_PREFIX, OPERATION_PATHS } from '../platform/http/paths';
import { MetricsService } from './metrics/metrics.service';
import { measureRequests } from './metrics/request-metrics';
import type { Settings } from './settings';
import { startError } from '../platform/start-error';

export interface RunningServer {
  url: string;
  /** While there is no account: the one-time link that makes the first admin. */
  setupLink?: string;
  /** The demo's accounts, with the passwords made for this run. */
  signIns: SampleSignIn[];
  databaseWarning?: Localized;
  /** Finishes the requests under way, then stops the embedded database if there is one. */
  close(): Promise<void>;
}

const DRAIN_PATIENCE_MS = 10_000;
const DRAIN_POLL_MS = 50;
const JOB_PATIENCE_MS = 5000;
/** Longer than a proxy's usual minute, so that it never sends a request down a connection that we are closing. */
const KEEP_ALIVE_MS = 65_000;

/** Opens, migrates and seeds the database, and listens. Prints nothing but its log, and leaves signals alone. */
export async function startServer(settings: Settings): Promise<RunningServer> {
  const connections = new Connections();
  const database = await openDatabase(settings, 'own', (url) =>
    openDataSource(url, { size: settings.poolSize, connections }),
  );
  const watch = new DatabaseWatch(database.url, connections);
  let app: NestExpressApplication | undefined;
  const stop = async () => {
    if (app) await drain(app.getHttpServer());
    const deadline = setTimeout(() => watch.stop(), JOB_PATIENCE_MS);
    try {
      await app?.close();
    } finally {
      clearTimeout(deadline);
      watch.stop();
      await database.close();
    }
  };
  try {
    await watch.start();
    // Before the seed, which is where a release arrives.
    if (settings.mail) followTrail(database.dataSource, announceDeeds);
    await seed(database.dataSource, settings);
    app = await createApp(database, watch, settings);
    await app.init();
    const signIns = settings.samples ? await addSamples(app) : [];
    const setupToken = await app.get(FirstAdminService).prepare(settings.firstAdmin);
    const url = await listen(app, settings);
    // Only now, so that the log does not open with a line for each module and route.
    app.useLogger(app.get(Logger));
    let stopped: Promise<void> | undefined;
    return {
      url,
      signIns,
      databaseWarning: database.warning,
      setupLink: setupToken && `${url}/setup#${setupToken}`,
      close: () => (stopped ??= stop()),
    };
  } catch (error) {
    // Closing an application that failed to start throws the same error again.
    await stop().catch(() => {});
    throw isConnectionFault(error) ? startError('database-unreachable', DATABASE_AWAY) : explainWriteFault(error);
  }
}

async function createApp(
  { dataSource, url }: Database,
  watch: DatabaseWatch,
  settings: Settings,
): Promise<NestExpressApplication> {
  const { demo, logLevel, metricsToken, mail, trustedProxies = 0 } = settings;
  const embeddedDirectory = settings.databaseUrl ? undefined : resolveDataDirectory(settings.dataDirectory);
  const context = { databaseUrl: url, embeddedDirectory, demo, metricsToken, mail };
  const module = AppModule.over(dataSource, watch, context, logLevel);
  const app = await NestFactory.create<NestExpressApplication>(module, {
    logger: false,
    bodyParser: false,
    abortOnError: false,
  });
  app.set('trust proxy', trustedProxies);
  app.set('etag', false);
  app.getHttpServer().keepAliveTimeout = KEEP_ALIVE_MS;
  app.use(measureRequests(app.get(MetricsService).registry));
  // Early, so that a refused body and an unknown path have an id and a log line too.
  app.use(pinoHttp(requestLogging(logLevel)), ...securityHeaders, parseJsonBody, ...servePage());
  app.setGlobalPrefix(API_PREFIX, { exclude: OPERATION_PATHS });
  serveOpenApi(app);
  return app;
}

async function listen(app: NestExpressApplication, { host, port }: Settings): Promise<string> {
  const server = await app.listen(port, host).catch(({ code }: NodeJS.ErrnoException) => {
    if (code === 'EADDRINUSE') {
      throw startError('port-in-use', {
        en: `Port ${port} is already in use on ${host}. Stop what uses it, or choose another with --port.`,
        es: `El puerto ${port} ya está en uso en ${host}. Detenga lo que lo usa, o elija otro con --port.`,
      });
    }
    throw startError('cannot-listen', {
      en: `Cannot listen on ${host}, port ${port} (${code}). HOST must be an address of this machine, and a port below 1024 needs privileges.`,
      es: `No se puede escuchar en ${host}, puerto ${port} (${code}). HOST debe ser una dirección de esta máquina, y un puerto menor que 1024 requiere privilegios.`,
    });
  });
  const bound = server.address() as AddressInfo;
  const address = ['0.0.0.0', '::'].includes(bound.address) ? '127.0.0.1' : bound.address;
  return `http://${isIPv6(address) ? `[${address}]` : address}:${bound.port}`;
}

async function drain(server: Server): Promise<void> {
  // A kept-alive connection stays open after its last answer unless it is closed.
  server.prependListener('request', (_request, response) => response.setHeader('Connection', 'close'));
  const poll = setInterval(() => server.closeIdleConnections(), DRAIN_POLL_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_PATIENCE_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(poll);
  clearTimeout(deadline);
}
