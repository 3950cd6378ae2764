import { extname } from 'node:path';
import { Inject, Injectable, Logger } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { identityLine } from '../../../drawing/file-identity';
import { unsavedIdentity } from '../../../drawing/file-marks';
import { type DrawingOrder, workshopDrawing } from '../../../drawing/workshop/workshop-drawing';
import { checkConfiguration, readCheckRequest, withReadings } from '../../../solver/questions/check';
import { tighteningWindow } from '../../../solver/questions/load-limits';
import type { Language } from '../../../text/language';
import { Printer } from '../../platform/pdf/printer';
import { abandoned, Problem } from '../../platform/problem';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import { isOverLimit, ThreadFailure } from '../../platform/threads/thread-failure';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { readCompany } from '../company/stored-company';
import type { Asking } from './files/asking';
import { cadText } from './files/cad-text';
import { CadThreads } from './files/cad-threads';
import { fileNameOf } from './files/file-names';
import { type MadeFile, WORKSHOP_FILES, type WorkshopFile } from './files/workshop-files';
import { mountingChapter } from './mounting/mounting-record';
import { drawingChapter } from './report/drawing-page';
import type { ReportData } from './report/report-data';
import { identityOf } from './report/report-identity';

/** A connection, saved or not, with all that its files are made from. */
export type FileSubject = DrawingOrder & Pick<ReportData, 'window'>;

type Asker = Partial<Pick<Asking, 'user' | 'signal'>>;

export function subjectOf(data: ReportData): FileSubject {
  const { revision, program, window, style } = data;
  return { result: revision.result, identity: identityOf(data), program, window, style };
}

export function workshopFileName(file: WorkshopFile, { identity, style }: FileSubject): string {
  return fileNameOf(WORKSHOP_FILES[file].word[style.language], identity, extname(file));
}

/** Makes a connection's drawing, model and mounting record, each in a thread. */
@Injectable()
export class WorkshopFilesService {
  private readonly log = new Logger(WorkshopFilesService.name);

  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly threads: CadThreads,
    private readonly printer: Printer,
    @Inject(SERVER_CONTEXT) private readonly server: ServerContext,
  ) {}

  /** Of a request as `POST /check` takes it, under today's rules and catalogue. */
  async unsaved(request: unknown, asking: Asking, language?: Language): Promise<FileSubject> {
    const { catalog, rulebook } = this.snapshots.current();
    const context = { catalog, rulebook, language: asking.style.language };
    const { application, configuration, readings, ...read } = readCheckRequest(request, context);
    const style = { ...read.style, language: language ?? read.style.language };
    const result = withReadings(await checkConfiguration(application, configuration, rulebook, style), readings, style);
    const { name, today } = await readCompany(this.dataSource.manager);
    const origin = { company: name || null, date: today, author: asking.user?.name ?? null, demo: this.server.demo };
    return {
      result,
      identity: unsavedIdentity(result, origin, style.language),
      program: rulebook.program,
      window: tighteningWindow(application, configuration, context, style),
      style,
    };
  }

  async make(file: WorkshopFile, subject: FileSubject, asker: Asker = {}): Promise<MadeFile> {
    try {
      const bytes = await this.bytesOf(file, subject, asker);
      return { name: workshopFileName(file, subject), type: WORKSHOP_FILES[file].type, bytes };
    } catch (error) {
      if (!(error instanceof ThreadFailure)) throw error;
      this.log.error({ err: error, file, configuration: subject.identity.id }, 'A file could not be made');
      throw notMade(error);
    }
  }

  private async bytesOf(file: WorkshopFile, subject: FileSubject, { user, signal }: Asker): Promise<Uint8Array> {
    const { identity } = subject;
    const { language } = subject.style;
    if (file === 'drawing.pdf' || file === 'mounting.pdf') {
      return this.printer.print(() => {
        if (signal?.aborted) throw abandoned();
        const chapter = file === 'mounting.pdf' ? mountingChapter(subject) : drawingChapter(workshopDrawing(subject));
        return { title: identityLine(identity, language), language, chapters: [chapter] };
      });
    }
    // A file that has begun is finished: stopping it would end the thread, and the next would load the modeller again.
    const text = await this.threads.lend(user?.id, (thread) => {
      if (signal?.aborted) throw abandoned();
      return cadText(file, subject, {
        dxf: (drawing) => thread.run('dxf', drawing),
        step: (order) => thread.run('step', order),
      });
    });
    return Buffer.from(text);
  }
}

export function notMade(cause: unknown): Problem {
  const message = isOverLimit(cause)
    ? {
        en: 'This file needs more time or memory than the server gives to one file. Try again when it is less busy.',
        es: 'Este archivo necesita más tiempo o memoria de lo que el servidor concede a un archivo. Inténtelo de nuevo cuando esté menos ocupado.',
      }
    : {
        en: 'Hubfit failed to make this file. The cause is in the log of the server; tell whoever runs it.',
        es: 'Hubfit no ha podido generar este archivo. La causa consta en el registro del servidor; avise a quien lo administra.',
      };
  return new Problem(500, 'file-not-made', message);
}
