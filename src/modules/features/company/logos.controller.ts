import { Controller, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { MEGABYTE } from '../../../tables/grid';
import { audited } from '../../platform/audit/trail';
import { Printer } from '../../platform/pdf/printer';
import { Id } from '../../platform/http/parameters';
import { notFound } from '../../platform/problem';
import { Route } from '../../platform/http/route';
import { Upload, type UploadedFile } from '../../platform/http/upload';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { type StoredLogo, storedLogoSchema } from './company.schemas';
import { drawableLogo } from './drawable-logo';
import { LOGO_LIMITS } from './logo-limits';
import { findLogo, storeLogo } from './stored-logo';

const MOST_BYTES = LOGO_LIMITS.megabytes * MEGABYTE;

@ApiTags('Company')
@Controller()
export class LogosController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly printer: Printer,
  ) {}

  @Route('POST', 'logos', ['admin'], {
    summary: 'Upload a logo, as PNG or JPEG',
    upload: MOST_BYTES,
    result: storedLogoSchema,
    status: 201,
  })
  async uploadLogo(@CurrentUser() user: User, @Upload(MOST_BYTES) { bytes }: UploadedFile): Promise<StoredLogo> {
    const logo = await drawableLogo(bytes, this.printer);
    return audited(this.dataSource, user, (manager, record) => storeLogo(manager, record, logo));
  }

  @Route('GET', 'logos/:id', 'signed-in', { summary: 'Get a logo, present or past', result: 'image/*' })
  async getLogo(@Id() id: string): Promise<StreamableFile> {
    const logo = await findLogo(this.dataSource.manager, id);
    if (!logo) throw notFound({ en: 'logo', es: 'ese logotipo' });
    return new StreamableFile(logo.bytes, { type: logo.type });
  }
}
