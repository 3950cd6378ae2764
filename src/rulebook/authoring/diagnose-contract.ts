import { KIND_LABELS } from '../../catalog/kinds';
import { FUNCTIONS } from '../../rules/compile/resolve';
import { graded, type GradedDiagnostic } from '../../rules/language/diagnostic';
import type { Localized } from '../../text/language';
import { CONTRACT, isAsDeclared } from '../contract';
import { FACTS } from '../facts';
import { POLICY_TABLE } from '../quote-cases';
import { MIN_MARGIN, quotePolicyOf, unstatedCases } from '../quote-policy';
import type { Rulebook } from '../rulebook';
import { unplannedKinds } from '../unplanned-kinds';
import { unreadFields } from '../unread-fields';

/** What this release could do, and cannot under a rulebook that is sound all the same. */
export function contractDiagnostics(rulebook: Rulebook): GradedDiagnostic[] {
  return [lostValues, lostTables, lostCases, impossibleMargin, lostKinds, lostFields, takenNames].flatMap((find) =>
    find(rulebook),
  );
}

function lost(path: string, what: string, loss: Localized): GradedDiagnostic {
  return graded('warning', 'missing-entry', path, {
    en: `Without ${what}, ${loss.en}.`,
    es: `Sin ${what}, ${loss.es}.`,
  });
}

function lostValues({ program }: Rulebook): GradedDiagnostic[] {
  return Object.entries(CONTRACT.values).flatMap(([name, declared]) => {
    const { loss, headline, unit = declared.type, arguments: units } = declared;
    const definition = program.definitions.get(name);
    if (!definition) return loss ? lost(`formulas.${name}`, name, loss) : [];
    const path = `${definition.role}s.${name}`;
    const fits = isAsDeclared(definition, declared);
    if (headline && !(fits && definition.role === 'formula')) {
      return graded('error', 'wrong-unit', path, {
        en: `Lists and drawings show ${name}, so it must be a formula without arguments whose unit is ${unit}.`,
        es: `Las listas y los planos muestran ${name}, así que debe ser una fórmula sin argumentos cuya unidad sea ${unit}.`,
      });
    }
    if (fits || !loss) return [];
    const signature = units ? `${name}(${units.join(', ')})` : name;
    return graded('warning', 'wrong-unit', path, {
      en: `Hubfit reads ${signature} in ${unit}. As it stands, ${loss.en}.`,
      es: `Hubfit lee ${signature} en ${unit}. Tal como está, ${loss.es}.`,
    });
  });
}

function lostTables({ program }: Rulebook): GradedDiagnostic[] {
  return Object.entries(CONTRACT.tables).flatMap(([name, { columns, loss }]) => {
    const table = program.tables.get(name);
    const lacking = table
      ? columns.filter((column) => !table.columns.has(column)).map((column) => `${name}.${column}`)
      : [name];
    return loss ? lacking.map((what) => lost(`tables.${name}`, what, loss)) : [];
  });
}

function lostCases({ program }: Rulebook): GradedDiagnostic[] {
  return unstatedCases(program).map((name) =>
    graded('warning', 'missing-entry', `tables.${POLICY_TABLE}`, {
      en: `The policy has no whole row for ${name} (${CONTRACT.cases[name].en}), so such a line is held to Hubfit's cautious default.`,
      es: `La política no tiene una fila completa para ${name} (${CONTRACT.cases[name].es}), así que a esas líneas se les aplica el criterio prudente de Hubfit.`,
    }),
  );
}

function impossibleMargin({ program }: Rulebook): GradedDiagnostic[] {
  const { minMargin } = quotePolicyOf(program);
  if (minMargin >= 0 && minMargin < 1) return [];
  return [
    graded('error', 'not-allowed', `parameters.${MIN_MARGIN}.value`, {
      en: 'A margin is a share of the net. Give one below 100 %, or 0 for no least margin.',
      es: 'El margen es una parte del importe. Indique uno inferior al 100 %, o 0 para no exigir ninguno.',
    }),
  ];
}

function lostKinds({ document }: Rulebook): GradedDiagnostic[] {
  return unplannedKinds(document).map((kind) =>
    graded('warning', 'missing-entry', `search.plans.${kind}`, {
      en: `This kind (${KIND_LABELS[kind].en}) has no plan, so its parts are not searched and never pass.`,
      es: `Este tipo (${KIND_LABELS[kind].es}) no tiene plan, así que sus piezas no se buscan y nunca son válidas.`,
    }),
  );
}

function lostFields({ program }: Rulebook): GradedDiagnostic[] {
  const fields = unreadFields(program);
  if (fields.length === 0) return [];
  const names = fields.map(({ name }) => name).join(', ');
  return [
    graded('warning', 'missing-entry', 'rules', {
      en: `No rule reads ${names}. The form does not offer such a field, and an inquiry that states it is refused.`,
      es: `Ninguna regla lee ${names}. El formulario no ofrece un dato así, y se rechaza la consulta que lo indique.`,
    }),
  ];
}

function takenNames({ program }: Rulebook): GradedDiagnostic[] {
  return [...FACTS.map(({ name }) => name), ...FUNCTIONS.keys()].flatMap((name) => {
    const role = program.definitions.get(name)?.role ?? 'fact';
    if (role === 'fact') return [];
    return graded('warning', 'duplicate', `${role}s.${name}`, {
      en: `Hubfit has an input or function called ${name}, and formulas that mean it would read this entry instead. Rename the entry.`,
      es: `Hubfit tiene un dato o una función que se llama ${name}, y las fórmulas que se refieran a él leerían esta entrada. Cámbiele el nombre.`,
    });
  });
}
