import { Injectable } from '@nestjs/common';
import type { Response } from 'express';
import type { Part } from '../../../catalog/part';
import { partRows } from '../../../catalog/part-export-rows';
import { CSV_DIALECTS, type SeparatorName } from '../../../tables/csv-dialect';
import { csvLines } from '../../../tables/write-table';
import { download, inTurns } from '../../platform/http/download';
import { CSV, XLSX } from '../../platform/http/media-types';
import { Problem } from '../../platform/problem';
import { TaskThread } from '../../platform/threads/task-thread';
import { isOverLimit } from '../../platform/threads/thread-failure';
import type { tasks } from './workbook-tasks';

const NAME = 'hubfit-catalogue';
/** The parts that are dealt with before other requests get their turn. */
const A_TURN = 200;

const TOO_MANY_PARTS = {
  en: 'These parts are too many for one workbook. Narrow the search, or export them as CSV.',
  es: 'Son demasiadas piezas para un solo libro. Acote la búsqueda, o expórtelas como CSV.',
};

@Injectable()
export class WorkbookThread extends TaskThread<typeof tasks> {
  constructor() {
    super(require.resolve('./workbook-tasks'), { megabytes: 2048, seconds: 600, idleSeconds: 0 });
  }
}

export function sendCsv(response: Response, parts: readonly Part[], separator: SeparatorName = 'comma'): Promise<void> {
  return download(response, `${NAME}.csv`, CSV, inTurns(csvLines(partRows(parts), CSV_DIALECTS[separator])));
}

export async function sendXlsx(response: Response, parts: readonly Part[], thread: WorkbookThread): Promise<void> {
  const bytes = await thread.run('writeWorkbook', 'Parts', { pieces: batchesOf(parts) }).catch((error: unknown) => {
    throw isOverLimit(error) ? new Problem(413, 'too-large', TOO_MANY_PARTS) : error;
  });
  response.attachment(`${NAME}.xlsx`).type(XLSX).send(Buffer.from(bytes));
}

function* batchesOf(parts: readonly Part[]): Generator<readonly Part[]> {
  for (let start = 0; start < parts.length; start += A_TURN) yield parts.slice(start, start + A_TURN);
}
