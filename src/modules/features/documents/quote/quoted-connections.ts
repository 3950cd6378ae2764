import { shortened } from '../../../platform/pdf/pdf-blocks';
import type { Quote, StandingLine } from '../../quotes/quotes.schemas';
import type { ReportData } from '../report/report-data';

/** A revision of a configuration, with the lines that sell it. */
export interface QuotedConnection {
  id: string;
  number: number;
  /** As quoted: the configuration may since have been renamed. */
  name: string;
  lines: StandingLine[];
}

export function connectionsIn({ lines }: Quote): QuotedConnection[] {
  const connections = new Map<string, QuotedConnection>();
  for (const line of lines) {
    const { configurationId: id, revision: number } = line;
    if (id === null || number === null) continue;
    const key = `${id} ${number}`;
    const connection = connections.get(key) ?? { id, number, name: shortened(line.description, 200), lines: [] };
    connection.lines.push(line);
    connections.set(key, connection);
  }
  return [...connections.values()];
}

/** For the quote's customer: the configuration may since have been revised, or be another customer's. */
export function asQuoted(data: ReportData, { name }: QuotedConnection, quote: Quote): ReportData {
  return {
    ...data,
    name,
    customer: quote.customer?.name ?? null,
    company: quote.company,
    revision: { ...data.revision, superseded: false },
    demo: data.demo || quote.demo,
  };
}
