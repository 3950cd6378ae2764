import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { InputError } from '../../../input/input-error';
import { fingerprintOf } from '../../../rulebook/spreadsheet/sheet-headings';
import type { Keep, TableImport } from '../../../rulebook/spreadsheet/table-import';
import type { TableEntry } from '../../../rules/language/rule-document';
import type { Language } from '../../../text/language';
import type { Style } from '../../../units/quantity-format';
import type { User } from '../../platform/caller/user.schemas';
import type { UploadedFile } from '../../platform/http/upload';
import { WORK_LIMITS } from '../../platform/http/work-limits';
import { checkVersion, notFound, Problem } from '../../platform/problem';
import { SharedThreads } from '../../platform/threads/shared-threads';
import { isOverLimit, overLimitWords } from '../../platform/threads/thread-failure';
import type { RulebookEntity } from '../../snapshot/rulebook.entity';
import { currentRulebook, documentIn, findRulebook } from '../../snapshot/stored-rulebook';
import { DraftsService } from './drafts.service';
import { earlierTable } from './earlier-table';
import type { tasks } from './table-file-tasks';
import type { TablePreview } from './table-files.schemas';

interface TableUpload {
  table: string;
  file: UploadedFile;
  keep?: Keep;
  style: Style;
}

@Injectable()
export class TableFileThreads extends SharedThreads<typeof tasks> {
  constructor() {
    super(
      require.resolve('./table-file-tasks'),
      { megabytes: 512, seconds: 30, idleSeconds: 120 },
      WORK_LIMITS.ruleTables,
    );
  }
}

function tableIn(tables: readonly TableEntry[], name: string): TableEntry {
  const table = tables.find((one) => one.name === name);
  if (!table) throw notFound({ en: 'table', es: 'esa tabla' });
  return table;
}

/** A rulebook's tables as spreadsheets, out and back. */
@Injectable()
export class TableFilesService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly drafts: DraftsService,
    private readonly threads: TableFileThreads,
  ) {}

  async workbook(
    user: User,
    id: string,
    name: string,
    language: Language,
  ): Promise<{ name: string; bytes: Uint8Array }> {
    const stored = await findRulebook(this.dataSource.manager, id);
    const table = tableIn((await documentIn(stored)).tables, name);
    const bytes = await this.threads.lend(user.id, (thread) => thread.run('write', { table, language }));
    return { name: `hubfit-${table.name}-${stored.number ?? 'draft'}.xlsx`, bytes };
  }

  async preview(user: User, id: string, upload: TableUpload): Promise<TablePreview> {
    const { manager } = this.dataSource;
    const stored = await findRulebook(manager, id);
    const startsDraft = stored.status === 'published';
    const target = startsDraft ? await currentRulebook(manager) : stored;
    const { rows: _rows, question, warnings, ...outcome } = await this.compare(user, target, upload);
    const { language } = upload.style;
    return {
      ...outcome,
      target: { id: target.id, version: target.version, startsDraft },
      question: question?.[language],
      warnings: warnings.map((warning) => warning[language]),
    };
  }

  /** Gives the id of the draft that holds the table. */
  async apply(user: User, id: string, version: number, upload: TableUpload): Promise<string> {
    const target = await findRulebook(this.dataSource.manager, id);
    checkVersion(target, version);
    const { rows, question } = await this.compare(user, target, upload);
    if (question) throw new Problem(409, 'conflict', question, { field: 'keep' });
    const edits = { tables: rows && { [upload.table]: { rows } } };
    if (target.status === 'published') return this.drafts.createEdited(user, id, edits, upload.file.name);
    await this.drafts.edit(user, id, { version, ...edits });
    return id;
  }

  private async compare(
    user: User,
    target: RulebookEntity,
    { file, keep, style, ...upload }: TableUpload,
  ): Promise<TableImport> {
    const document = await documentIn(target);
    const table = tableIn(document.tables, upload.table);
    try {
      return await this.threads.lend(user.id, async (thread) => {
        const sheet = await thread.run('read', { ...file, table, tables: document.tables });
        const isOther = sheet.stamp && sheet.stamp.fingerprint !== fingerprintOf(table);
        const exported = isOther && sheet.stamp ? await earlierTable(this.dataSource.manager, sheet.stamp) : undefined;
        return thread.run('compare', { document, table, sheet, exported, keep, style });
      });
    } catch (error) {
      if (!isOverLimit(error)) throw error;
      throw new InputError([{ field: file.name, code: 'too-large', message: overLimitWords(error) }]);
    }
  }
}
