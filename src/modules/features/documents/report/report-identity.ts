import { dayAt } from '../../../../catalog/prices/day';
import type { FileIdentity } from '../../../../drawing/file-identity';
import type { ReportData } from './report-data';
import { isApproved, revisionMarks } from './report-reservations';

/** What a saved revision's drawing, model and record say of themselves. */
export function identityOf(data: ReportData): FileIdentity {
  const { id, name, customer, company, revision } = data;
  const dayOf = (time: string): string => dayAt(new Date(time), company.timeZone);
  const signature = isApproved(data) ? revision.signature : null;
  return {
    name,
    id,
    revision: revision.revision,
    customer,
    company: company.name || null,
    date: dayOf(data.printedAt),
    author: revision.author.name,
    signed: signature && { name: signature.signer.name, date: dayOf(signature.signedAt) },
    marks: revisionMarks(data),
  };
}
