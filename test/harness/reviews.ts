import { checkOf, inquiry } from './client';
import type { Member, Team } from './team';

/** A hub so thin that the part must be tightened less, which an engineer has to waive. */
export const THIN_HUB = {
  application: { ...inquiry(1200), hub: { material: 'Ck45', outerDiameter: 112 } },
  configuration: checkOf(1200, { tightening: 0.8 }).configuration,
};

export async function saved(author: Member, request: object = checkOf(1200), name = 'Pulley') {
  return (await author.post('/configurations', { name, ...request }).expect(201)).body;
}

/** A step of a review, at the version of the given configuration. */
export function step(member: Member, { id, version }, action: string, more: object = {}) {
  const password = action === 'approve' && { password: member.password };
  return member.post(`/configurations/${id}/${action}`, { version, ...password, ...more });
}

export async function submitted(author: Member, request?: object, name?: string) {
  return (await step(author, await saved(author, request, name), 'submit').expect(200)).body;
}

export async function approved({ sales, engineer }: Team, request?: object, name?: string) {
  const configuration = await submitted(sales, request, name);
  const open = configuration.result.findings.filter(({ status }) => status === 'review');
  const waivers = open.map(({ rule }) => ({ rule, reason: 'Agreed with the maker' }));
  return (await step(engineer, configuration, 'approve', { waivers }).expect(200)).body;
}

/** Fills a list quickly. The copies have no revision, and so cannot be opened. */
export function copyConfiguration({ database }: Pick<Team, 'database'>, id: string, count: number) {
  const columns = 'name, customer_id, owner_id, archived, revision, status, summary, search_text';
  const sql = `INSERT INTO configurations (${columns}) SELECT ${columns} FROM configurations, generate_series(1, $2) WHERE id = $1`;
  return database.sql(sql, [id, count]);
}
