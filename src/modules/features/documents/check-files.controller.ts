import { Controller, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { checkRequestSchema } from '../../../solver/application/request-schemas';
import { attachment } from '../../platform/http/download';
import { JsonBody } from '../../platform/http/json-body';
import { QueryAs, readerQueryShape } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { CHECK_EXAMPLE } from '../selection/request-examples';
import { type Asking, Asks } from './files/asking';
import { WORKSHOP_FILES, type WorkshopFile } from './files/workshop-files';
import { WorkshopFilesService } from './workshop-files.service';

// A schema is named after the first route that takes it, and that of `POST /check` must keep its name.
const requestSchema = checkRequestSchema.describe('As `POST /check` takes it.');
const querySchema = z.strictObject({
  language: readerQueryShape.language.describe("Of the file, where it is not that of the request's `locale`."),
});
type Query = z.output<typeof querySchema>;

const Wanted = (): ParameterDecorator => QueryAs(querySchema);

function FileRoute(file: WorkshopFile): MethodDecorator {
  const { what, type } = WORKSHOP_FILES[file];
  return Route('POST', `check/${file}`, 'inquirer', {
    summary: `Make the ${what} of a configuration that is not saved`,
    request: requestSchema,
    query: querySchema,
    example: CHECK_EXAMPLE,
    result: type,
  });
}

@ApiTags('Configurations')
@Controller()
export class CheckFilesController {
  constructor(private readonly files: WorkshopFilesService) {}

  @FileRoute('drawing.pdf')
  checkDrawingPdf(
    @JsonBody() request: unknown,
    @Wanted() query: Query,
    @Asks() asking: Asking,
  ): Promise<StreamableFile> {
    return this.send('drawing.pdf', request, query, asking);
  }

  @FileRoute('drawing.dxf')
  checkDrawingDxf(
    @JsonBody() request: unknown,
    @Wanted() query: Query,
    @Asks() asking: Asking,
  ): Promise<StreamableFile> {
    return this.send('drawing.dxf', request, query, asking);
  }

  @FileRoute('drawing.svg')
  checkDrawingSvg(
    @JsonBody() request: unknown,
    @Wanted() query: Query,
    @Asks() asking: Asking,
  ): Promise<StreamableFile> {
    return this.send('drawing.svg', request, query, asking);
  }

  @FileRoute('model.step')
  checkModel(@JsonBody() request: unknown, @Wanted() query: Query, @Asks() asking: Asking): Promise<StreamableFile> {
    return this.send('model.step', request, query, asking);
  }

  @FileRoute('mounting.pdf')
  checkMountingRecord(
    @JsonBody() request: unknown,
    @Wanted() query: Query,
    @Asks() asking: Asking,
  ): Promise<StreamableFile> {
    return this.send('mounting.pdf', request, query, asking);
  }

  private async send(
    file: WorkshopFile,
    request: unknown,
    { language }: Query,
    asking: Asking,
  ): Promise<StreamableFile> {
    const subject = await this.files.unsaved(request, asking, language);
    return attachment(await this.files.make(file, subject, asking));
  }
}
