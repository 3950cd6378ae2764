import { InputError, type InputIssue } from '../../../../input/input-error';
import { MOST_ISSUES } from '../../../../input/input-issues';
import { donorCandidates, isProposed } from '../../../../solver/donor-candidates';
import type { Work } from '../../../../slicing/interruptible-work';
import type { Context } from '../../../../solver/solver-context';
import { csvLines } from '../../../../tables/write-table';
import type { Language, Localized } from '../../../../text/language';
import { quoted } from '../../../../text/matching';
import type { UploadedFile } from '../../../platform/http/upload';
import { unratedParts } from './equivalent-proposals';
import type { Acceptance } from './equivalents.schemas';

const TITLE = { en: 'Equivalents', es: 'Equivalentes' };
const NOTHING = {
  en: 'No unrated part of this series is left with a donor. Choose one for at least one part, or check the maker and series.',
  es: 'Ninguna pieza sin valores de esta serie queda con una equivalente. Elija una para al menos una pieza, o revise el fabricante y la serie.',
};

/** A series' donors as a table to import, so that they are previewed, committed and reverted as any other change. */
export function* acceptedTable(
  { maker, series, choices = [] }: Acceptance,
  context: Context,
  language: Language,
): Work<UploadedFile> {
  const { catalog } = context;
  const parts = new Set(unratedParts(catalog, { maker, series, exact: true }));
  const issues: InputIssue[] = [];
  const refuse = (field: string, code: string, message: Localized): number => issues.push({ field, code, message });

  const chosen = new Map<string, { index: number; donor?: string }>();
  for (const [index, { reference, donor }] of choices.entries()) {
    const [part, name] = [catalog.find(reference), quoted(reference)];
    if (donor !== undefined && !catalog.find(donor)) {
      refuse(`choices.${index}.donor`, 'not-proposed', {
        en: `${quoted(donor)} is not in the catalogue. Choose one of the donors of ${name}, or none.`,
        es: `${quoted(donor)} no está en el catálogo. Elija una de las equivalentes de ${name}, o ninguna.`,
      });
      continue;
    }
    if (!part || !parts.has(part))
      refuse(`choices.${index}.reference`, 'not-unrated', {
        en: `${name} is not among the unrated parts of this series. Look at the proposals again.`,
        es: `${name} no está entre las piezas sin valores de esta serie. Vuelva a mirar las propuestas.`,
      });
    else if (chosen.has(part.reference))
      refuse(`choices.${index}.reference`, 'duplicate-reference', {
        en: `${name} is named twice. Choose one donor for it.`,
        es: `${name} figura dos veces. Elija una sola equivalente.`,
      });
    else chosen.set(part.reference, { index, donor });
  }

  const rows: string[][] = [];
  for (const part of parts) {
    const choice = chosen.get(part.reference);
    if (choice && choice.donor === undefined) continue;
    const wanted = choice?.donor === undefined ? undefined : catalog.find(choice.donor);
    const found = donorCandidates(part, context).find((each) => isProposed(each) && (!choice || each.donor === wanted));
    if (found) rows.push([part.reference, found.donor.reference]);
    else if (choice) {
      const [own, other] = [quoted(part.reference), quoted(choice.donor ?? '')];
      refuse(`choices.${choice.index}.donor`, 'not-proposed', {
        en: `${other} is not proposed for ${own}. Choose one of its donors, or none.`,
        es: `${other} no se propone para ${own}. Elija una de sus equivalentes, o ninguna.`,
      });
    }
    yield;
  }
  if (issues.length === 0 && rows.length === 0) {
    const isKnownMaker = catalog.parts.some((part) => part.maker === maker);
    refuse(isKnownMaker ? 'series' : 'maker', 'nothing-to-import', NOTHING);
  }
  if (issues.length > 0) throw new InputError(issues.slice(0, MOST_ISSUES));

  const name = [TITLE[language], maker, series].filter(Boolean).join(' ');
  return { name: `${name}.csv`, bytes: Buffer.from([...csvLines([['reference', 'ratedAs'], ...rows])].join('')) };
}
