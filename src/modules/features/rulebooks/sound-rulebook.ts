import { setImmediate } from 'node:timers/promises';
import { type Edits, withEdits } from '../../../rulebook/authoring/rulebook-edits';
import type { Entry } from '../../../rulebook/authoring/rulebook-entries';
import { scenarioAsFound } from '../../../solver/scenarios/scenario-report';
import type { Context } from '../../../solver/solver-context';
import { type Rulebook, type RulebookDocument, RulebookError } from '../../../rulebook/rulebook';
import type { Scenario } from '../../../rulebook/rulebook-document';
import { InputError } from '../../../input/input-error';
import { quoted } from '../../../text/matching';
import type { DecimalMark } from '../../../units/number';
import { LARGEST_RULEBOOK_MIB } from '../../platform/http/json-body';
import { diagnosed } from '../../snapshot/compiled-rulebooks';

/** Less than an import may be, so that whatever is stored can be exported and brought in again. */
const LARGEST_MIB = LARGEST_RULEBOOK_MIB - 1;

/** The compiled rulebook, or a refusal that lists its errors. Nothing with an error is ever stored. */
export async function soundRulebook(document: unknown): Promise<Rulebook> {
  if (Buffer.byteLength(JSON.stringify(document)) > LARGEST_MIB * 2 ** 20) {
    const message = {
      en: `A rulebook may be ${LARGEST_MIB} MiB. Remove scenarios or table rows that are not needed.`,
      es: `Un reglamento puede ocupar ${LARGEST_MIB} MiB. Quite los escenarios o las filas que no hagan falta.`,
    };
    throw new InputError([{ field: '', code: 'too-large', message }]);
  }
  const { rulebook, diagnostics } = await diagnosed(document);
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
  const rulebook = scenarios.some(({ expect }) => !expect) && (await diagnosed({ ...next, scenarios: [] })).rulebook;
  if (!rulebook) return next;
  for (const [index, scenario] of scenarios.entries()) {
    if (!scenario.expect) scenarios[index] = await foundAgain(scenario, { rulebook, catalog });
  }
  return next;
}

export async function foundAgain(scenario: Scenario, context: Context): Promise<Scenario> {
  // A check waits only on promises, so a run of them would keep the thread.
  await setImmediate();
  return scenarioAsFound(scenario, context).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    const path = `scenarios.${quoted(String(scenario.name)).slice(1, -1)}.request`;
    throw new InputError(
      error.issues.map((issue) => ({ ...issue, field: issue.field ? `${path}.${issue.field}` : path })),
    );
  });
}
