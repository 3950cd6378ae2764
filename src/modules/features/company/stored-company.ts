import type { EntityManager } from 'typeorm';
import { dayAt } from '../../../catalog/prices/day';
import { differences, type Recorder } from '../../platform/audit/trail';
import { checkEmail } from '../../../input/email-address';
import { checkVersion, Problem } from '../../platform/problem';
import type { Company, CompanyChange } from './company.schemas';
import { findLogo } from './stored-logo';

type Settings = Omit<Company, 'version' | 'today'>;

const COLUMNS = Object.entries({
  name: 'name',
  address: 'address',
  taxId: 'tax_id',
  email: 'email',
  phone: 'phone',
  website: 'website',
  bankDetails: 'bank_details',
  logoId: 'logo_id',
  timeZone: 'time_zone',
  currency: 'currency',
  terms: 'terms',
  validityDays: 'validity_days',
  taxPercent: 'tax_percent',
  quotePrefix: 'quote_prefix',
  everyoneSeesCost: 'everyone_sees_cost',
} satisfies Record<keyof Settings, string>) as [keyof Settings, string][];

const READ = `SELECT version, ${COLUMNS.map(([field, column]) => `${column} AS "${field}"`).join(', ')} FROM company`;
const WRITE = `UPDATE company SET version = version + 1, ${COLUMNS.map(([, column], index) => `${column} = $${index + 1}`).join(', ')}`;

const UNKNOWN_LOGO = { en: 'There is no such logo. Upload it first.', es: 'No existe ese logotipo. Súbalo primero.' };

export async function readCompany(manager: EntityManager): Promise<Company> {
  const [stored] = await manager.query<Omit<Company, 'today'>[]>(READ);
  return { ...stored, today: dayAt(new Date(), stored.timeZone) };
}

export async function changeCompany(
  manager: EntityManager,
  record: Recorder,
  { version, terms, locale: _locale, ...changes }: CompanyChange,
): Promise<Company> {
  await manager.query('SELECT FROM company FOR UPDATE');
  const stored = await readCompany(manager);
  checkVersion(stored, version);
  const change = differences<Settings>(stored, { ...changes, terms: { ...stored.terms, ...terms } });
  if (!change) return stored;
  checkEmail(change.after.email);
  if (change.after.logoId && !(await findLogo(manager, change.after.logoId))) {
    throw new Problem(400, 'unknown-logo', UNKNOWN_LOGO, { field: 'logoId' });
  }
  const settings = { ...stored, ...change.after };
  await manager.query(
    WRITE,
    COLUMNS.map(([field]) => settings[field]),
  );
  record('company.changed', undefined, change);
  return readCompany(manager);
}
