import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Style, UnitSystem } from '../../../units/quantity-format';
import { findLogo } from '../company/stored-logo';
import { ConfigurationsReader } from '../configurations/configurations.reader';
import { Problem } from '../../platform/problem';
import type { Quote } from '../quotes/quotes.schemas';
import { PublishedRulebooks } from '../../snapshot/published-rulebooks';
import type { Chapter } from '../../platform/pdf/printable';
import { BulkPrinter, Printer } from '../../platform/pdf/printer';
import { MOST_REPORTS } from './quote/appended-reports';
import { quoteChapter } from './quote/quote';
import { type Connection, QUOTE_WORD } from './quote/quote-data';
import { asQuoted, connectionsIn } from './quote/quoted-connections';
import { reportChapter } from './report/report';
import { ReportsService } from './reports.service';

const MOST_REPORTS_IN_TURN = 3;

/** Prints a quote from its own content and the immutable revisions that it names. */
@Injectable()
export class QuotePdfService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly configurations: ConfigurationsReader,
    private readonly rulebooks: PublishedRulebooks,
    private readonly reports: ReportsService,
    private readonly printer: Printer,
    private readonly bulkPrinter: BulkPrinter,
  ) {}

  print(quote: Quote, withReports: boolean, system?: UnitSystem): Promise<Buffer> {
    const { language, number } = quote;
    const reports = withReports ? connectionsIn(quote).length : 0;
    if (reports > MOST_REPORTS) throw tooManyReports(reports);
    return (reports > MOST_REPORTS_IN_TURN ? this.bulkPrinter : this.printer).print(() => ({
      title: [QUOTE_WORD[language], number].filter(Boolean).join(' '),
      language,
      chapters: this.chaptersOf(quote, withReports, { language, system }),
    }));
  }

  /** One connection at a time, so that other requests are answered in between. */
  private async *chaptersOf(quote: Quote, withReports: boolean, style: Style): AsyncGenerator<Chapter> {
    const { logoId } = quote.company;
    const logo = logoId === null ? undefined : await findLogo(this.dataSource.manager, logoId);
    const sold = connectionsIn(quote);
    const connections: Connection[] = [];
    for (const { id, number, lines } of sold) {
      const revision = await this.configurations.revision(id, number, style);
      const { rulebook } = await this.rulebooks.get(revision.rulebook.id);
      connections.push({ lines, revision, program: rulebook.program });
    }
    yield quoteChapter({ quote, logo, connections, withReports: withReports && sold.length > 0, style });
    if (!withReports) return;
    for (const connection of sold)
      yield reportChapter(
        asQuoted(await this.reports.dataOf(connection.id, connection.number, style), connection, quote),
      );
  }
}

function tooManyReports(count: number): Problem {
  const message = {
    en: `This quote has ${count} connections, and at most ${MOST_REPORTS} reports can be appended. Print it without them, and each report from its configuration.`,
    es: `Esta oferta tiene ${count} uniones, y se pueden adjuntar como máximo ${MOST_REPORTS} informes. Imprímala sin ellos, y cada informe desde su configuración.`,
  };
  return new Problem(400, 'too-many-reports', message, { field: 'reports' });
}
