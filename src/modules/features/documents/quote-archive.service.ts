import { setTimeout } from 'node:timers/promises';
import { Injectable, Logger } from '@nestjs/common';
import { InputError } from '../../../input/input-error';
import { refusalInWords } from '../../../rulebook/plain-words';
import type { Style, UnitSystem } from '../../../units/quantity-format';
import { PDF_TYPE, plainName } from '../../platform/pdf/pdf-file';
import { Printer } from '../../platform/pdf/printer';
import { abandoned, Problem } from '../../platform/problem';
import type { Quote } from '../quotes/quotes.schemas';
import { fileNameOf, folderNameOf } from './files/file-names';
import { type MissingFile, readMeOf } from './files/missing-files';
import { type MadeFile, REPORT_WORD } from './files/workshop-files';
import { QuotePdfService } from './quote-pdf.service';
import { fileNameParts } from './quote/quote-data';
import { asQuoted, connectionsIn, type QuotedConnection } from './quote/quoted-connections';
import { reportChapter } from './report/report';
import type { ReportData } from './report/report-data';
import { ReportsService } from './reports.service';
import { notMade, subjectOf, workshopFileName, WorkshopFilesService } from './workshop-files.service';

const IN_EACH_FOLDER = ['drawing.dxf', 'model.step', 'mounting.pdf'] as const;
const MOST_MINUTES = 15;
const PAUSE_MS = 1000;

export interface ArchiveOptions {
  system?: UnitSystem;
  /** Ends the work before the next file. */
  signal?: AbortSignal;
  /** When no further file is begun, in milliseconds since 1970. */
  deadline?: number;
}

/** Everything that a quote's customer is sent: to be zipped, or attached to a message. */
@Injectable()
export class QuoteArchiveService {
  private readonly log = new Logger(QuoteArchiveService.name);

  constructor(
    private readonly pdfs: QuotePdfService,
    private readonly reports: ReportsService,
    private readonly files: WorkshopFilesService,
    private readonly printer: Printer,
  ) {}

  /**
   * The quote's PDF, a folder for each revision that it sells, and a read-me if a file is missing. Each is made when
   * it is asked for, and waits its turn among other requests' files. Only a failure of the quote's PDF is thrown.
   */
  async *filesOf(quote: Quote, options: ArchiveOptions = {}): AsyncGenerator<MadeFile> {
    const { system, signal, deadline = Date.now() + MOST_MINUTES * 60_000 } = options;
    const { language } = quote;
    const bytes = await this.pdfs.print(quote, false, system);
    yield { name: `${plainName(fileNameParts(quote))}.pdf`, type: PDF_TYPE, bytes };

    const missing: MissingFile[] = [];
    const attempt = async <Made>(name: string, make: () => Promise<Made>): Promise<Made | undefined> => {
      try {
        return await inTime(make, deadline, signal);
      } catch (error) {
        if (signal?.aborted) throw abandoned();
        if (!(error instanceof InputError)) this.log.error({ err: error, quote: quote.id }, 'A file could not be made');
        const refusal = error instanceof InputError ? error : notMade(error);
        missing.push({ name, reason: refusalInWords(refusal.worded(language), language) });
        return undefined;
      }
    };

    for (const connection of connectionsIn(quote)) {
      const { name, number, lines } = connection;
      const folder = `${folderNameOf(lines[0].position, quote.lines.length, { name, revision: number })}/`;
      const data = await attempt(folder, () => this.dataOf(connection, quote, { language, system }));
      for (const [file, make] of data ? this.makersOf(data, signal) : []) {
        const made = await attempt(folder + file, make);
        if (made) yield { ...made, name: folder + file };
      }
    }
    if (missing.length > 0) yield readMeOf(missing, language);
  }

  private async dataOf(connection: QuotedConnection, quote: Quote, style: Style): Promise<ReportData> {
    return asQuoted(await this.reports.dataOf(connection.id, connection.number, style), connection, quote);
  }

  private makersOf(data: ReportData, signal?: AbortSignal): [string, () => Promise<Omit<MadeFile, 'name'>>][] {
    const { language } = data.style;
    const subject = subjectOf(data);
    const report = async (): Promise<Omit<MadeFile, 'name'>> => ({
      type: PDF_TYPE,
      bytes: await this.printer.print(() => ({ title: data.name, language, chapters: [reportChapter(data)] })),
    });
    return [
      [fileNameOf(REPORT_WORD[language], subject.identity, '.pdf'), report],
      ...IN_EACH_FOLDER.map((file): [string, () => Promise<MadeFile>] => [
        workshopFileName(file, subject),
        () => this.files.make(file, subject, { signal }),
      ]),
    ];
  }
}

/** A busy server is a reason to wait, and none to leave a file out. */
async function inTime<Made>(make: () => Promise<Made>, deadline: number, signal?: AbortSignal): Promise<Made> {
  while (Date.now() < deadline) {
    signal?.throwIfAborted();
    try {
      return await make();
    } catch (error) {
      if (!(error instanceof Problem && error.status === 429)) throw error;
      await setTimeout(PAUSE_MS, undefined, { signal });
    }
  }
  throw new Problem(503, 'out-of-time', {
    en: 'The time for one archive ran out. Ask for this separately.',
    es: 'Se agotó el tiempo previsto para un paquete. Solicítelo por separado.',
  });
}
