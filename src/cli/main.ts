import { Command, CommanderError } from 'commander';
import { packageVersion } from '../catalog/package-root';
import { type Language, languageOf } from '../text/language';
import { addAuditCommand } from './commands/audit-command';
import { addBackupCommands } from './commands/backup-command';
import { addCatalogCommand } from './commands/catalog-command';
import { addDrawingCommand } from './commands/drawing-command';
import { describeFailure, reportFailure, usageError } from './terminal/failure';
import { localeOption, speak, withExamples } from './terminal/help';
import { addQuestionCommand, type Question } from './questions/question';
import { checkQuestion } from './questions/check-command';
import { limitsQuestion } from './questions/limits-command';
import { optionsQuestion } from './questions/options-command';
import { replacementsQuestion } from './questions/replacements-command';
import { selectQuestion } from './questions/select-command';
import { whyNotQuestion } from './questions/why-not-command';
import { addRulesCommand } from './commands/rules-command';
import { addServeCommand } from './commands/serve-command';
import { endQuietlyOnClosedPipe } from './terminal/output';
import { addUserCommand } from './commands/user-command';

const QUESTIONS: readonly Question<unknown>[] = [
  selectQuestion,
  checkQuestion,
  optionsQuestion,
  whyNotQuestion,
  limitsQuestion,
  replacementsQuestion,
];

/** Whether the command needs only the solver, and nothing of the server. */
export function isQuestion([command]: string[]): boolean {
  return QUESTIONS.some(({ name }) => name === command);
}

/** Runs the command and sets the exit status. It never calls `process.exit`, which would cut piped output short. */
export async function main(args: string[]): Promise<void> {
  endQuietlyOnClosedPipe();
  const language = languageFor(args);
  try {
    await buildProgram(language, args[0]).parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
  } catch (error) {
    if (
      error instanceof CommanderError &&
      ['commander.help', 'commander.helpDisplayed', 'commander.version'].includes(error.code)
    ) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    const cause = error instanceof CommanderError ? usageError(error) : error;
    await reportFailure(describeFailure(cause, language), args.includes('--json'));
  }
}

/** Needed before the arguments are parsed, to word the help and the parser's own complaints. */
function languageFor(args: string[]): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const words = args.flatMap((word) => (word.startsWith('--locale=') ? word.split('=') : word));
  const flag = words.lastIndexOf('--locale');
  return languageOf((flag >= 0 && words[flag + 1]) || LC_ALL || LC_MESSAGES || LANG);
}

/** When `asked` is a question, the program has that command alone, since every flag adds to the time of starting. */
export function buildProgram(language: Language, asked?: string): Command {
  const program = speak(new Command('hubfit'), language)
    .exitOverride()
    .description(
      {
        en: 'Selects and checks keyless shaft-hub connections across makers.',
        es: 'Selecciona y comprueba uniones eje-cubo sin chaveta de varios fabricantes.',
      }[language],
    )
    .version(packageVersion(), '-V, --version', { en: 'print the version', es: 'muestra la versión' }[language])
    .addOption(localeOption(language))
    .helpCommand('help [command]', { en: 'explain a command', es: 'explica una orden' }[language]);
  const alone = QUESTIONS.find(({ name }) => name === asked);
  for (const question of alone ? [alone] : QUESTIONS) addQuestionCommand(program, question, language);
  if (alone) return program;
  addDrawingCommand(program, language);
  addCatalogCommand(program, language);
  addRulesCommand(program, language);
  addServeCommand(program, language);
  addUserCommand(program, language);
  addAuditCommand(program, language);
  addBackupCommands(program, language);
  return withExamples(program, [...QUESTIONS.map(({ examples }) => examples[0]), 'hubfit select --help'], language);
}
