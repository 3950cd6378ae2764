import type { EntityManager } from 'typeorm';
import type { User } from '../../platform/caller/user.schemas';
import { readCompany } from './stored-company';

/** Admins always see costs and margins; sales and engineers, if the company says so. */
export async function seesCost(manager: EntityManager, { roles }: Pick<User, 'roles'>): Promise<boolean> {
  return roles.includes('admin') || (await readCompany(manager)).everyoneSeesCost;
}
