import { graded, type GradedDiagnostic } from '../../rules/language/diagnostic';
import { contractDiagnostics } from './diagnose-contract';
import { reviewProgram } from '../../rules/lint/program-review';
import { InputError } from '../../input/input-error';
import { quoted } from '../../text/matching';
import { CONTRACT } from '../contract';
import { compileWork, type Rulebook, RulebookError } from '../rulebook';
import { shapeDiagnostic, structureFault } from './diagnose-shape';
import { finish, type Work } from '../../slicing/interruptible-work';

export interface Diagnosis {
  /** Only when there is no error. */
  rulebook?: Rulebook;
  /** Errors first. */
  diagnostics: GradedDiagnostic[];
}

const MOST_DIAGNOSTICS = 200;

/**
 * Everything that is wrong with a rulebook that is being written. It asks more than `compileRulebook`, which must go on
 * accepting whatever was once published.
 */
export function diagnose(raw: unknown): Diagnosis {
  return finish(diagnoseWork(raw));
}

/** The same, with pauses. A caller that caches compiled rulebooks passes its own `compile`. */
export function* diagnoseWork(raw: unknown, compile: typeof compileWork = compileWork): Work<Diagnosis> {
  const fault = structureFault(raw);
  if (fault) return { diagnostics: [fault] };
  yield;
  let rulebook: Rulebook;
  try {
    rulebook = yield* compile(raw);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const diagnostics =
      error instanceof RulebookError
        ? error.diagnostics.map((diagnostic): GradedDiagnostic => ({ severity: 'error', ...diagnostic }))
        : error.issues.map((issue) => shapeDiagnostic(issue, raw));
    return { diagnostics: diagnostics.slice(0, MOST_DIAGNOSTICS) };
  }
  // The rule that Hubfit adds for a kind without a plan is not the author's to mend.
  const { program, document } = rulebook;
  const found = [
    ...repeatedNames(rulebook),
    ...contractDiagnostics(rulebook),
    ...(yield* reviewProgram({ ...program, rules: program.rules.slice(0, document.rules.length) })),
    ...materialsWithoutStrength(rulebook),
  ];
  const errors = found.filter(({ severity }) => severity === 'error');
  const diagnostics = [...errors, ...found.filter(({ severity }) => severity !== 'error')].slice(0, MOST_DIAGNOSTICS);
  return errors.length > 0 ? { diagnostics } : { rulebook, diagnostics };
}

function repeatedNames({ document }: Rulebook): GradedDiagnostic[] {
  const sections = {
    sources: document.sources.map(({ tag }) => tag),
    'ranking.weights': document.ranking.weights.map(({ id }) => id),
    scenarios: document.scenarios.map(({ name }) => name),
  };
  return Object.entries(sections).flatMap(([section, names]) =>
    [...new Set(names.filter((name, index) => names.indexOf(name) < index))].map((name) =>
      graded('error', 'duplicate', `${section}.${name}`, {
        en: `${quoted(name)} is here twice. Rename one, or remove it.`,
        es: `${quoted(name)} figura dos veces. Cambie el nombre de uno o quítelo.`,
      }),
    ),
  );
}

function materialsWithoutStrength({ materials }: Rulebook): GradedDiagnostic[] {
  const strengths = materials.entry.columns
    .filter(({ unit }) => unit === CONTRACT.values.hubYield.unit)
    .map(({ name }) => name);
  return materials.entry.rows.flatMap((_, row) => {
    if (strengths.some((column) => Number(materials.cell(row, column)) > 0)) return [];
    const name = quoted(String(materials.cell(row, 'name')));
    return graded('warning', 'no-strength', `tables.${materials.name}.rows.${row}`, {
      en: `${name} has no strength, so nothing made of it can pass. Enter its yield strength.`,
      es: `${name} no tiene resistencia, así que nada hecho de este material será válido. Indique su límite elástico.`,
    });
  });
}
