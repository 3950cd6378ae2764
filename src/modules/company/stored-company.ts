import type { EntityManager } from 'typeorm';
import { dayAt } from '../../catalog/prices/day';
import { differences, type Recorder } from '../audit/trail';
import { checkVersion } from '../http/problem';
import type { Company, CompanyChange } from './company.schemas';

export async function readCompany(manager: EntityManager): Promise<Company> {
  const [stored] = await manager.query<Omit<Company, 'today'>[]>(
    'SELECT version, time_zone AS "timeZone", currency FROM company',
  );
  return { ...stored, today: dayAt(new Date(), stored.timeZone) };
}

export async function changeCompany(
  manager: EntityManager,
  record: Recorder,
  { version, ...changes }: CompanyChange,
): Promise<Company> {
  await manager.query('SELECT FROM company FOR UPDATE');
  const stored = await readCompany(manager);
  checkVersion(stored, version);
  const change = differences<Company>(stored, changes);
  if (!change) return stored;
  const { timeZone, currency } = { ...stored, ...change.after };
  await manager.query('UPDATE company SET time_zone = $1, currency = $2, version = version + 1', [timeZone, currency]);
  record('company.changed', undefined, change);
  return readCompany(manager);
}
