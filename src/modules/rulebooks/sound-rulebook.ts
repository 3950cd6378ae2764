import { diagnose } from '../../solver/authoring/diagnose';
import { type Edits, withEdits } from '../../solver/authoring/edits';
import type { Entry } from '../../solver/authoring/entries';
import { scenarioAsFound } from '../../solver/authoring/scenario-report';
import type { Context } from '../../solver/context';
import { type Rulebook, type RulebookDocument, RulebookError } from '../../solver/rulebook';
import type { Scenario } from '../../solver/rulebook-document';
import { InputError } from '../../text/input-error';
import { quoted } from '../../text/matching';
import type { DecimalMark } from '../../units/number';

/** The compiled rulebook, or a refusal that lists its errors. Nothing with an error is ever stored. */
export function soundRulebook(document: unknown): Rulebook {
  const { rulebook, diagnostics } = diagnose(document);
  if (rulebook) return rulebook;
  throw new RulebookError(diagnostics.filter(({ severity }) => severity === 'error'));
}

/** The edited document, in which each new scenario expects what the edited rules find. It is not yet checked. */
export async function edited(
  document: RulebookDocument,
  edits: Edits,
  catalog: Context['catalog'],
  decimalMark?: DecimalMark,
): Promise<Entry> {
  const next = withEdits(document, edits, decimalMark);
  const scenarios = next.scenarios as Scenario[];
  const rulebook = scenarios.some(({ expect }) => !expect) && diagnose({ ...next, scenarios: [] }).rulebook;
  if (!rulebook) return next;
  for (const [index, scenario] of scenarios.entries()) {
    if (!scenario.expect) scenarios[index] = await foundAgain(scenario, { rulebook, catalog });
  }
  return next;
}

export function foundAgain(scenario: Scenario, context: Context): Promise<Scenario> {
  return scenarioAsFound(scenario, context).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    const path = `scenarios.${quoted(String(scenario.name)).slice(1, -1)}.request`;
    throw new InputError(
      error.issues.map((issue) => ({ ...issue, field: issue.field ? `${path}.${issue.field}` : path })),
    );
  });
}
