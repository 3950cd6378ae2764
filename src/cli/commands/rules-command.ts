import type { Command, OptionValues } from 'commander';
import type { GradedDiagnostic } from '../../rules/language/diagnostic';
import { choiceLabel } from '../../rulebook/authoring/difference-labels';
import { type ScenarioReport, scenarioReport } from '../../solver/scenarios/scenario-report';
import { shippedRulebook } from '../../rulebook/shipped-rulebook';
import type { Language } from '../../text/language';
import { formatNumber } from '../../units/quantity-format';
import { diagnoseFile, loadCatalog, withCatalogOptions } from '../arguments/command-context';
import { jsonOption, withExamples } from '../terminal/help';
import { writeNewFile } from '../terminal/new-file';
import { jsonText, print } from '../terminal/output';
import { Page } from '../terminal/terminal-page';
import { addRuleTableCommands } from './rule-table-commands';

export function addRulesCommand(program: Command, language: Language): void {
  const say = (en: string, es: string): string => ({ en, es })[language];
  const rules = program
    .command('rules')
    .description(say('Work with rulebook files.', 'Trabaja con archivos de reglamento.'))
    .helpCommand(false);
  const check = withExamples(rules.command('check'), ['hubfit rules check rulebook.json'], language)
    .description(
      say(
        "Show a rulebook's mistakes, and run its scenarios.",
        'Muestra los errores de un reglamento y ejecuta sus escenarios.',
      ),
    )
    .argument('<FILE>', say('JSON; - is standard input', 'JSON; - es la entrada estándar'));
  withCatalogOptions(check, language)
    .addOption(jsonOption(language))
    .action((file: string) => checkRules(file, check.optsWithGlobals(), language));
  withExamples(rules.command('export'), ['hubfit rules export rulebook.json'], language)
    .description(say('Write the shipped rulebook as one file.', 'Escribe el reglamento incluido en un solo archivo.'))
    .argument(
      '[FILE]',
      say('a new file; by default, standard output', 'un archivo nuevo; por defecto, la salida estándar'),
    )
    .action(exportRules);
  addRuleTableCommands(rules, language);
}

async function exportRules(file = '-'): Promise<void> {
  const text = `${jsonText(shippedRulebook())}\n`;
  if (file === '-') return print(text);
  await writeNewFile(file, text);
}

async function checkRules(file: string, options: OptionValues, language: Language): Promise<void> {
  const { rulebook, diagnostics } = await diagnoseFile(file);
  const scenarios = rulebook ? await scenarioReport(rulebook, await loadCatalog(options, rulebook), language) : null;
  const status = !scenarios ? 2 : Number(scenarios.differing.length > 0);
  process.exitCode = status;
  if (options.json) {
    const worded = diagnostics.map((diagnostic) => ({ ...diagnostic, message: diagnostic.message[language] }));
    return print(`${jsonText({ ok: status === 0, diagnostics: worded, scenarios })}\n`);
  }
  const page = new Page({ language });
  writeDiagnostics(diagnostics, page);
  if (scenarios) writeScenarios(scenarios, page);
  else
    page.heading(
      { en: 'The scenarios run once there are no errors.', es: 'Los escenarios se ejecutan cuando no hay errores.' },
      'red',
    );
  return print(`${page.text()}\n`);
}

function writeDiagnostics(diagnostics: readonly GradedDiagnostic[], page: Page): void {
  const lines = (wanted: GradedDiagnostic['severity']): string[] =>
    diagnostics
      .filter(({ severity }) => severity === wanted)
      .map(({ path, span, message }) => {
        const characters = span && `${page.say({ en: 'characters', es: 'caracteres' })} ${span.start + 1}–${span.end}`;
        return [[path, characters].filter(Boolean).join(', '), page.say(message)].filter(Boolean).join(': ');
      });
  if (diagnostics.length === 0) page.heading({ en: 'No errors or warnings.', es: 'Sin errores ni avisos.' }, 'green');
  page.list({ en: 'Errors', es: 'Errores' }, lines('error'));
  page.list({ en: 'Warnings', es: 'Avisos' }, lines('warning'));
}

function writeScenarios({ total, differing, unexercised }: ScenarioReport, page: Page): void {
  const { language } = page.style;
  const shown = (value: string | number | null): string | undefined =>
    typeof value === 'number' ? formatNumber(value, 'exact', language) : choiceLabel(value ?? '', language);
  page.heading(
    {
      en: `Scenarios that differ: ${differing.length} of ${total}`,
      es: `Escenarios que difieren: ${differing.length} de ${total}`,
    },
    differing.length > 0 ? 'red' : 'green',
  );
  page.table(
    differing.flatMap(({ name, differences }) => differences.map((difference) => ({ name, ...difference }))),
    [
      { title: { en: 'Scenario', es: 'Escenario' }, cell: ({ name }) => name },
      { title: { en: 'What', es: 'Qué' }, cell: ({ label }) => label },
      { title: { en: 'Expected', es: 'Esperado' }, cell: ({ expected }) => shown(expected) },
      { title: { en: 'Found', es: 'Obtenido' }, cell: ({ actual }) => shown(actual) },
    ],
  );
  page.list(
    { en: 'Rules that no scenario exercises', es: 'Reglas que ningún escenario pone a prueba' },
    unexercised.map(({ rule, title }) => (title === rule ? rule : `${title} (${rule})`)),
  );
}
