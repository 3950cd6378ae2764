import { inEachLanguage, type Language } from '../../text/language';
import { matchKey } from '../../text/matching';
import { formatQuantity } from '../../units/quantity-format';
import { atMost } from '../language/arithmetic';
import type { Condition } from '../language/condition';
import { graded, type GradedDiagnostic } from '../language/diagnostic';
import { Possibility } from './possibility';
import type { Program } from '../language/program';
import type { Table } from '../language/table';
import { mapSlowly, type Work } from '../../slicing/interruptible-work';

/** What is surely or probably a mistake, in a program that runs all the same. */
export function* reviewProgram(program: Program): Work<GradedDiagnostic[]> {
  const possibility = new Possibility(program);
  const found = yield* mapSlowly([...program.tables.values()], reviewRanges);
  for (const section of ['rules', 'requirements', 'advice'] as const) {
    for (const entry of program[section]) {
      const diagnostic = reviewConditions(`${section}.${entry.id}`, entry, possibility);
      if (diagnostic) found.push([diagnostic]);
      yield;
    }
  }
  return found.flat();
}

function reviewConditions(
  path: string,
  { when, require }: { when?: Condition; require?: Condition },
  possibility: Possibility,
): GradedDiagnostic | undefined {
  const applies = when ? [{ condition: when, value: true }] : [];
  if (!possibility.possible(applies, true)) {
    return graded('error', 'never-applies', `${path}.when`, {
      en: 'This can never apply: no values meet these conditions together. Check the limits, and "all" against "any".',
      es: 'Esto no puede aplicarse nunca: ningún valor cumple estas condiciones a la vez. Revise los límites, y si quería «todas» o «alguna».',
    });
  }
  if (!require) return undefined;
  const holds = { condition: require, value: true };
  if (!possibility.possible([holds], false)) {
    return graded('error', 'contradiction', `${path}.require`, {
      en: 'This can never hold: its conditions contradict each other. Check the limits, and "all" against "any".',
      es: 'Esto no puede cumplirse nunca: sus condiciones se contradicen. Revise los límites, y si quería «todas» o «alguna».',
    });
  }
  if (!possibility.possible([...applies, holds], true)) {
    return graded('warning', 'never-holds', `${path}.require`, {
      en: 'This can never hold where the rule applies, so no such case will pass. Keep it only if that is what you mean.',
      es: 'Esto no puede cumplirse cuando la regla se aplica, así que ningún caso así será válido. Déjelo solo si es lo que quiere.',
    });
  }
  if (possibility.possible([...applies, { condition: require, value: false, orUnknown: true }], true)) return undefined;
  return graded('warning', 'always-holds', `${path}.require`, {
    en: 'This always holds where the rule applies, so the rule stops nothing. State what a good case must meet.',
    es: 'Esto se cumple siempre que la regla se aplica, así que la regla no detiene nada. Indique lo que debe cumplir un caso válido.',
  });
}

interface Band {
  row: number;
  low: number;
  high: number;
}

function reviewRanges(table: Table): GradedDiagnostic[] {
  const range = table.keys.find((key) => 'above' in key);
  if (!range) return [];
  const unit = table.entry.columns.find(({ name }) => name === range.above)?.unit ?? '1';
  const span = (low: number, high: number, language: Language): string =>
    [low, high].map((end) => formatQuantity(end, unit, 'exact', { language })).join(language === 'en' ? ' to ' : ' a ');
  const found: GradedDiagnostic[] = [];
  const groups = new Map<string, Band[]>();
  for (let row = 0; row < table.rowCount; row++) {
    const low = (table.cell(row, range.above) ?? -Infinity) as number;
    const high = (table.cell(row, range.upTo) ?? Infinity) as number;
    if (atMost(high, low)) {
      found.push(
        graded('error', 'empty-range', `tables.${table.name}.rows.${row}.${range.upTo}`, {
          en: 'This range holds no value: it must end above where it starts.',
          es: 'Este intervalo no contiene ningún valor: debe terminar por encima de donde empieza.',
        }),
      );
      continue;
    }
    const cells = table.keys.flatMap((key) => ('column' in key ? [table.cell(row, key.column)] : []));
    const group = JSON.stringify(cells.map((cell) => (typeof cell === 'string' ? matchKey(cell) : cell)));
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)?.push({ row, low, high });
  }
  for (const bands of groups.values()) {
    bands.sort((a, b) => (a.low === b.low ? 0 : a.low - b.low));
    let [furthest] = bands;
    for (const band of bands.slice(1)) {
      const path = `tables.${table.name}.rows.${band.row}.${range.above}`;
      const rows = [furthest.row + 1, band.row + 1];
      if (!atMost(furthest.high, band.low)) {
        const shared = inEachLanguage((language) => span(band.low, Math.min(furthest.high, band.high), language));
        found.push(
          graded('error', 'overlap', path, {
            en: `Rows ${rows.join(' and ')} both cover ${shared.en}. Start one where the other ends.`,
            es: `Las filas ${rows.join(' y ')} cubren ambas de ${shared.es}. Empiece una donde termina la otra.`,
          }),
        );
      } else if (!atMost(band.low, furthest.high)) {
        const open = inEachLanguage((language) => span(furthest.high, band.low, language));
        found.push(
          graded('warning', 'gap', path, {
            en: `No row covers ${open.en}, between rows ${rows.join(' and ')}. What needs a value there cannot be checked.`,
            es: `Ninguna fila cubre de ${open.es}, entre las filas ${rows.join(' y ')}. Lo que necesite un valor ahí no podrá comprobarse.`,
          }),
        );
      }
      if (band.high > furthest.high) furthest = band;
    }
  }
  return found;
}
