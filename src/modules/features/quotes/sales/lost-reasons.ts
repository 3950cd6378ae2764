import { type Amount, compareAmounts, roundMoney, sum } from '../../../../money/amount';
import type { Currency } from '../../../../money/currency';
import type { Language, Localized } from '../../../../text/language';
import { unaccented } from '../../../../text/unaccented';

/** A quote keeps its reason as text, so a wording that was once offered here must still be recognised. */
export const USUAL_REASONS = {
  price: { en: 'Price', es: 'Precio' },
  'lead-time': { en: 'Lead time', es: 'Plazo de entrega' },
  competitor: { en: 'Another supplier', es: 'Otro proveedor' },
  technical: { en: 'Technical fit', es: 'Solución técnica' },
  cancelled: { en: 'Project called off', es: 'Proyecto cancelado' },
  silence: { en: 'No answer', es: 'Sin respuesta' },
} satisfies Record<string, Localized>;

type UsualReason = keyof typeof USUAL_REASONS;
export const USUAL_REASON_NAMES = Object.keys(USUAL_REASONS) as UsualReason[];

interface Losses {
  reason: string;
  count: number;
  value: Amount;
}

export interface LostReason extends Losses {
  kind: UsualReason | 'typed' | 'rest';
}

const REST: Localized = { en: 'All other reasons', es: 'Todos los demás motivos' };

const spaced = (text: string): string => text.replace(/\s+/g, ' ').trim();
const keyOf = (reason: string): string => unaccented(reason).replace(/[\s.!¡]/g, '');

const USUAL_BY_KEY = new Map(
  USUAL_REASON_NAMES.flatMap((name) =>
    Object.values(USUAL_REASONS[name]).map((words) => [keyOf(words), name] as const),
  ),
);

/** A usual reason stands alone or before a colon, in either language: "Precio: un 10 % más caro". */
export function usualReasonIn(reason: string): UsualReason | undefined {
  return USUAL_BY_KEY.get(keyOf(reason.split(':', 1)[0]));
}

/** The text with this usual reason at its head, in place of any other, and what was typed kept. */
export function withUsualReason(reason: string, usual: UsualReason, language: Language): string {
  const detail = (usualReasonIn(reason) ? reason.split(':').slice(1).join(':') : reason).trim();
  return USUAL_REASONS[usual][language] + (detail && `: ${detail}`);
}

/** Groups reasons whatever their case, accents and spacing. A group is named by its commonest spelling. */
export function groupedReasons(losses: readonly Losses[], currency: Currency, language: Language): LostReason[] {
  const groups = new Map<string, { kind: LostReason['kind']; reason: string; members: Losses[] }>();
  for (const loss of losses.toSorted((one, other) => other.count - one.count)) {
    const usual = usualReasonIn(loss.reason);
    const key = usual ?? `typed ${keyOf(loss.reason)}`;
    const reason = usual ? USUAL_REASONS[usual][language] : spaced(loss.reason);
    const group = groups.get(key) ?? { kind: usual ?? ('typed' as const), reason, members: [] };
    group.members.push(loss);
    groups.set(key, group);
  }
  return [...groups.values()]
    .map(({ members, ...group }) => ({ ...group, ...together(members, currency) }))
    .sort((one, other) => other.count - one.count || compareAmounts(other.value, one.value));
}

/** At most so many rows, of which the last holds all that do not fit. */
export function leadingReasons(
  reasons: LostReason[],
  most: number,
  currency: Currency,
  language: Language,
): LostReason[] {
  if (reasons.length <= most) return reasons;
  const rest = { kind: 'rest', reason: REST[language], ...together(reasons.slice(most - 1), currency) } as const;
  return [...reasons.slice(0, most - 1), rest];
}

function together(losses: readonly Losses[], currency: Currency): Omit<Losses, 'reason'> {
  const value = losses.reduce((total, loss) => sum([total, loss.value]), '0');
  return { count: losses.reduce((total, { count }) => total + count, 0), value: roundMoney(value, currency) };
}
