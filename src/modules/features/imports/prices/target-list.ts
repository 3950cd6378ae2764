import { LONGEST_NAME } from '../../../../catalog/prices/price';
import { fileProblem } from '../../../../catalog/prices/price-file';
import type { TableProblem } from '../../../../tables/table-reading';
import { quoted } from '../../../../text/matching';
import type { PriceListEntity } from '../../../snapshot/price.entity';
import { listNamed, storedList } from '../../../snapshot/stored-prices';
import type { ReadingContext } from '../staging/import-subject';

interface Naming {
  typed?: string;
  fileName: string;
  validFrom?: string | null;
}

/** The list whose name was typed; else the one that the file was uploaded to; else that of the usual name. */
export async function targetList(
  { typed, fileName, validFrom }: Naming,
  { manager, supplier, listId, demo }: ReadingContext,
): Promise<{ name: string; stored: PriceListEntity | null } | TableProblem> {
  // The start is part of the usual name, so that next year's list does not overwrite this year's.
  const usualName = [supplier ?? fileName.replace(/\.\w+$/, ''), validFrom].filter(Boolean).join(' ');
  const name =
    (typed || usualName)
      .slice(0, LONGEST_NAME)
      .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
      .trim() || fileName;
  const stored = listId && !typed ? await storedList(manager, listId) : await listNamed(manager, name);
  if (stored?.retired) {
    const message = {
      en: `The list ${quoted(stored.name)} is retired. Restore it, or name another list.`,
      es: `La tarifa ${quoted(stored.name)} está retirada. Restáurela, o indique otra tarifa.`,
    };
    return fileProblem('listName', { code: 'list-retired', message });
  }
  if (stored?.demo && !demo) {
    const message = {
      en: `${quoted(stored.name)} is the demo's list, which this server does not use. Give the list another name.`,
      es: `${quoted(stored.name)} es la tarifa de demostración, que este servidor no usa. Dé otro nombre a la tarifa.`,
    };
    return fileProblem('listName', { code: 'demo-list', message });
  }
  return { name: stored?.name ?? name, stored };
}
