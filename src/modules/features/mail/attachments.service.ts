import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { UnitSystem } from '../../../units/quantity-format';
import { Problem } from '../../platform/problem';
import type { Letter } from '../../platform/smtp/hand-over';
import type { MadeFile } from '../documents/files/workshop-files';
import { ZIP_TYPE, zipped } from '../documents/files/zip-stream';
import { QuoteArchiveService } from '../documents/quote-archive.service';
import { connectionsIn } from '../documents/quote/quoted-connections';
import { QuotesReader } from '../quotes/quotes.reader';
import type { Quote } from '../quotes/quotes.schemas';

/** Encoded, this stays under the 20 MB at which many mail servers refuse. */
const MOST_MEGABYTES = 14;

interface Wanted {
  id: string;
  quoteId: string;
  withFiles: boolean;
  units?: UnitSystem | null;
}

export function checkSendable({ status }: Quote): void {
  if (status === 'issued' || status === 'accepted') return;
  throw new Problem(409, 'not-issued', {
    en: 'Only a quote that is issued and still stands can be sent. Issue it, or its next revision, first.',
    es: 'Solo se puede enviar una oferta emitida y vigente. Emítala antes, o emita su siguiente revisión.',
  });
}

/** A quote's files are made once, and kept until its message has gone, so that an outage costs no further work. */
@Injectable()
export class AttachmentsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly quotes: QuotesReader,
    private readonly archives: QuoteArchiveService,
  ) {}

  async filesOf(message: Wanted, signal: AbortSignal): Promise<Letter['files']> {
    const quote = await this.quotes.get(message.quoteId, { language: 'en' });
    checkSendable(quote);
    const kept = await this.dataSource.query<Letter['files']>(
      'SELECT name, type, bytes FROM message_files WHERE message_id = $1 ORDER BY name',
      [message.id],
    );
    if (kept.length > 0) return kept;
    const files = await this.make(quote, message, signal);
    await this.dataSource.transaction(async (manager) => {
      for (const { name, type, bytes } of files) {
        const values = [message.id, name, type, bytes];
        await manager.query('INSERT INTO message_files VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING', values);
      }
    });
    return files;
  }

  private async make(quote: Quote, { withFiles, units }: Wanted, signal: AbortSignal): Promise<Letter['files']> {
    const made = this.archives.filesOf(quote, { system: units ?? undefined, signal });
    const first = (await made.next()).value as MadeFile;
    const pdf = { ...first, bytes: Buffer.from(first.bytes) };
    if (!withFiles || connectionsIn(quote).length === 0) return [pdf];
    const chunks: Uint8Array[] = [];
    let size = pdf.bytes.length;
    for await (const chunk of zipped(made)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MOST_MEGABYTES * 1e6) throw tooLarge();
    }
    return [pdf, { name: pdf.name.replace(/pdf$/, 'zip'), type: ZIP_TYPE, bytes: Buffer.concat(chunks) }];
  }
}

function tooLarge(): Problem {
  return new Problem(413, 'too-large', {
    en: `Its files come to more than ${MOST_MEGABYTES} MB. Send the PDF alone, and download the ZIP to share it another way.`,
    es: `Sus archivos superan los ${MOST_MEGABYTES} MB. Envíe solo el PDF, y descargue el ZIP para compartirlo de otro modo.`,
  });
}
