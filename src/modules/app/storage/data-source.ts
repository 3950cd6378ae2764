import { DataSource, type EntityManager, MigrationExecutor } from 'typeorm';
import { CatalogAndRulebooks1797800000000 } from '../../../../migrations/1797800000000-catalog-and-rulebooks';
import { AccountsAndAudit1797800001000 } from '../../../../migrations/1797800001000-accounts-and-audit';
import { SavedWork1797800002000 } from '../../../../migrations/1797800002000-saved-work';
import { Approvals1797800003000 } from '../../../../migrations/1797800003000-approvals';
import { RulebookDrafts1797800004000 } from '../../../../migrations/1797800004000-rulebook-drafts';
import { PartHistory1797800005000 } from '../../../../migrations/1797800005000-part-history';
import { Imports1797800006000 } from '../../../../migrations/1797800006000-imports';
import { Prices1797800007000 } from '../../../../migrations/1797800007000-prices';
import { Inquiries1797800008000 } from '../../../../migrations/1797800008000-inquiries';
import { Company1797800008500 } from '../../../../migrations/1797800008500-company';
import { Quotes1797800009000 } from '../../../../migrations/1797800009000-quotes';
import { AuditAppend1797800010000 } from '../../../../migrations/1797800010000-audit-append';
import { EngineersWord1797900000000 } from '../../../../migrations/1797900000000-engineers-word';
import { IdempotencyKeys1797900001000 } from '../../../../migrations/1797900001000-idempotency-keys';
import { AuditSeals1797900002000 } from '../../../../migrations/1797900002000-audit-seals';
import { ReleaseDrafts1797900003000 } from '../../../../migrations/1797900003000-release-drafts';
import { ImportOutlooks1797900007000 } from '../../../../migrations/1797900007000-import-outlooks';
import { ImportPages1797900008000 } from '../../../../migrations/1797900008000-import-pages';
import { InquiryQuotes1797900009000 } from '../../../../migrations/1797900009000-inquiry-quotes';
import { PriceCosts1797900010000 } from '../../../../migrations/1797900010000-price-costs';
import { Margins1797900011000 } from '../../../../migrations/1797900011000-margins';
import { CustomerCodes1797900013000 } from '../../../../migrations/1797900013000-customer-codes';
import { Orders1797900012000 } from '../../../../migrations/1797900012000-orders';
import { Mail1797900014000 } from '../../../../migrations/1797900014000-mail';
import { PartReleases1797900004000 } from '../../../../migrations/1797900004000-part-releases';
import { PriceKeys1797900005000 } from '../../../../migrations/1797900005000-price-keys';
import { SupplierQuestions1797900006000 } from '../../../../migrations/1797900006000-supplier-questions';
import { SalesFigures1797900015000 } from '../../../../migrations/1797900015000-sales-figures';
import { ReviewEventEntity } from '../../features/configurations/review-event.entity';
import { SignatureEntity } from '../../features/configurations/signature.entity';
import { PartEntity } from '../../features/catalog/part.entity';
import { ConfigurationEntity } from '../../features/configurations/configuration.entity';
import { RevisionEntity } from '../../features/configurations/revision.entity';
import { CustomerEntity } from '../../features/customers/customer.entity';
import { LoginEntity } from '../../features/identity/login.entity';
import { UserEntity } from '../../features/identity/user.entity';
import { PriceEntity, PriceListEntity } from '../../snapshot/price.entity';
import { QuoteEntity } from '../../features/quotes/quote.entity';
import { RulebookEntity } from '../../snapshot/rulebook.entity';
import { startError } from '../../platform/start-error';
import { isWriteFault } from '../../platform/database/database-faults';
import { cannotConnect } from '../../platform/database/database-url';
import { applySessionSettings } from '../../platform/database/session-settings';
import { CONNECT_TIMEOUT_MS, type Connections } from '../../platform/database/watched-connections';

const ENTITIES = [
  PartEntity,
  RulebookEntity,
  UserEntity,
  LoginEntity,
  CustomerEntity,
  ConfigurationEntity,
  RevisionEntity,
  ReviewEventEntity,
  SignatureEntity,
  PriceListEntity,
  PriceEntity,
  QuoteEntity,
];
export const MIGRATIONS = [
  CatalogAndRulebooks1797800000000,
  AccountsAndAudit1797800001000,
  SavedWork1797800002000,
  Approvals1797800003000,
  RulebookDrafts1797800004000,
  PartHistory1797800005000,
  Imports1797800006000,
  Prices1797800007000,
  Inquiries1797800008000,
  Company1797800008500,
  Quotes1797800009000,
  AuditAppend1797800010000,
  EngineersWord1797900000000,
  IdempotencyKeys1797900001000,
  AuditSeals1797900002000,
  ReleaseDrafts1797900003000,
  PartReleases1797900004000,
  PriceKeys1797900005000,
  SupplierQuestions1797900006000,
  ImportOutlooks1797900007000,
  ImportPages1797900008000,
  InquiryQuotes1797900009000,
  PriceCosts1797900010000,
  Margins1797900011000,
  Orders1797900012000,
  CustomerCodes1797900013000,
  Mail1797900014000,
  SalesFigures1797900015000,
];

interface PoolOptions {
  size?: number;
  /** A server's, which are watched. */
  connections?: Connections;
}

/** With pg's own 10 s, the first requests after any lull would wait for new connections and plan their queries again. */
const KEEP_IDLE_MS = 180_000;

export const LOCK_MIGRATIONS = `SELECT pg_advisory_xact_lock(hashtext('hubfit.migrations'))`;

/** Connects, and brings the schema up to date. */
export async function openDataSource(url: string, pool: PoolOptions = {}): Promise<DataSource> {
  const dataSource = await connect(url, pool);
  try {
    await migrate(dataSource);
    return dataSource;
  } catch (error) {
    await dataSource.destroy();
    throw error;
  }
}

/** Connects, and leaves the schema as it is. */
export async function connect(url: string, { size, connections }: PoolOptions = {}): Promise<DataSource> {
  try {
    return await new DataSource({
      type: 'postgres',
      url,
      entities: ENTITIES,
      migrations: MIGRATIONS,
      synchronize: false,
      installExtensions: false,
      applicationName: 'hubfit',
      connectTimeoutMS: CONNECT_TIMEOUT_MS,
      poolSize: size,
      extra: connections
        ? { Client: connections.pooledClient(), idleTimeoutMillis: KEEP_IDLE_MS }
        : { onConnect: applySessionSettings },
    }).initialize();
  } catch (error) {
    throw cannotConnect(error);
  }
}

/** Of servers that start together, one migrates while the others wait, and then find nothing to do. */
async function migrate(dataSource: DataSource): Promise<void> {
  await dataSource.transaction(async (manager) => {
    await manager.query(LOCK_MIGRATIONS);
    await refuseNewerSchema(manager);
    await new MigrationExecutor(dataSource, manager.queryRunner).executePendingMigrations().catch((error: Error) => {
      if (isWriteFault(error)) throw error;
      const { message } = error;
      throw startError('migration-failed', {
        en: `The database could not be brought up to date, and is unchanged (${message}). Hubfit needs a database of its own, in which its user may create tables.`,
        es: `No se pudo actualizar la base de datos, que queda como estaba (${message}). Hubfit necesita una base de datos propia, en la que su usuario pueda crear tablas.`,
      });
    });
  });
}

async function refuseNewerSchema(manager: EntityManager): Promise<void> {
  const [{ present }] = await manager.query<{ present: boolean }[]>(
    `SELECT to_regclass('migrations') IS NOT NULL AS present`,
  );
  const applied = present ? await manager.query<{ name?: string }[]>('SELECT * FROM migrations') : [];
  if (applied.every(({ name }) => MIGRATIONS.some((known) => known.name === name))) return;
  throw startError('newer-database', {
    en: 'This database belongs to a newer Hubfit, or to another program. Upgrade Hubfit, or use another database.',
    es: 'Esta base de datos es de un Hubfit más reciente, o de otro programa. Actualice Hubfit, o use otra base de datos.',
  });
}
