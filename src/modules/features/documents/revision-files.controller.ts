import { Controller, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { Id, QueryAs } from '../../platform/http/parameters';
import { attachment } from '../../platform/http/download';
import { Route } from '../../platform/http/route';
import { type Asking, Asks } from './files/asking';
import { WORKSHOP_FILES, type WorkshopFile } from './files/workshop-files';
import { revisionQuerySchema } from './report/revision-query';
import { ReportsService } from './reports.service';
import { subjectOf, WorkshopFilesService } from './workshop-files.service';

type Query = z.output<typeof revisionQuerySchema>;

const Wanted = (): ParameterDecorator => QueryAs(revisionQuerySchema);

function FileRoute(file: WorkshopFile): MethodDecorator {
  const { what, type } = WORKSHOP_FILES[file];
  return Route('GET', `configurations/:id/${file}`, 'signed-in', {
    summary: `Make a revision's ${what}`,
    query: revisionQuerySchema,
    result: type,
  });
}

@ApiTags('Configurations')
@Controller()
export class RevisionFilesController {
  constructor(
    private readonly reports: ReportsService,
    private readonly files: WorkshopFilesService,
  ) {}

  @FileRoute('drawing.pdf')
  revisionDrawingPdf(@Id() id: string, @Wanted() query: Query, @Asks() asking: Asking): Promise<StreamableFile> {
    return this.send('drawing.pdf', id, query, asking);
  }

  @FileRoute('drawing.dxf')
  revisionDrawingDxf(@Id() id: string, @Wanted() query: Query, @Asks() asking: Asking): Promise<StreamableFile> {
    return this.send('drawing.dxf', id, query, asking);
  }

  @FileRoute('drawing.svg')
  revisionDrawingSvg(@Id() id: string, @Wanted() query: Query, @Asks() asking: Asking): Promise<StreamableFile> {
    return this.send('drawing.svg', id, query, asking);
  }

  @FileRoute('model.step')
  revisionModel(@Id() id: string, @Wanted() query: Query, @Asks() asking: Asking): Promise<StreamableFile> {
    return this.send('model.step', id, query, asking);
  }

  @FileRoute('mounting.pdf')
  revisionMountingRecord(@Id() id: string, @Wanted() query: Query, @Asks() asking: Asking): Promise<StreamableFile> {
    return this.send('mounting.pdf', id, query, asking);
  }

  private async send(file: WorkshopFile, id: string, { revision }: Query, asking: Asking): Promise<StreamableFile> {
    const subject = subjectOf(await this.reports.dataOf(id, revision, asking.style));
    return attachment(await this.files.make(file, subject, asking));
  }
}
