import { resolveBorrowing } from '../../catalog/borrowing';
import { unreadIssues } from '../../rulebook/unread-fields';
import { declaredValue } from '../../rulebook/contract';
import { factsOf } from '../../rulebook/facts';
import { Evaluation } from '../../rules/interpret/evaluation';
import type { Catalog } from '../../catalog/catalog';
import { findLoosely } from '../../catalog/loose-reference';
import type { Part } from '../../catalog/part';
import { KIND_LABELS } from '../../catalog/part-fields';
import { InputError, type InputIssue } from '../../input/input-error';
import { didYouMean, matchKey, nearest, quoted, SEE_CATALOGUE } from '../../text/matching';
import { MISSING } from '../../input/input-issues';
import type { Context } from '../solver-context';
import { flattened, type Inputs, nested } from '../../rulebook/inputs';
import type { ParsedConfiguration } from './request-schemas';
import type { ConfigurationJson } from '../result-schemas';
import type { Rulebook } from '../../rulebook/rulebook';

/** A part, and how it is used: `count`, `tightening`, `installation` and `screws.*`. */
export interface Configuration {
  part: Part;
  settings: Inputs;
}

export function readConfiguration(
  { part: choice, ...rest }: ParsedConfiguration,
  { rulebook, catalog, allowsUnread }: Context,
): Configuration {
  const part = readPart(choice, catalog, 'configuration.part');
  const settings = { ...flattened(rest) };
  const hasScrews = Object.keys(settings).some((name) => name.startsWith('screws.'));
  const own = hasOwnScrews(part, rulebook);
  const issues = allowsUnread ? [] : unreadIssues(settings, rulebook.program);
  if (own ? hasScrews : settings.tightening !== undefined) issues.push(misplacedSetting(part, own));
  else if (hasScrews) issues.push(...spellScrews(settings, rulebook));
  if (issues.length > 0) throw new InputError(issues);
  return { part, settings: { count: 1, ...(own && { tightening: 1 }), ...settings } };
}

export function readPart(choice: string | Part, catalog: Catalog, field: string): Part {
  if (typeof choice !== 'string') return withBorrowing(choice, catalog, field);
  const part = findLoosely(catalog, choice);
  if (part) return part;
  const suggestion = catalog.suggest(choice);
  const hint = didYouMean(suggestion, SEE_CATALOGUE);
  const message = {
    en: `${quoted(choice)} is not in the catalogue.${hint.en}`,
    es: `${quoted(choice)} no está en el catálogo.${hint.es}`,
  };
  throw new InputError([{ field, code: 'unknown-reference', message, suggestion }]);
}

export function hasOwnScrews(part: Part, rulebook: Rulebook): boolean {
  return declaredValue(new Evaluation(rulebook.program, factsOf({}, part)), 'ownScrews') === true;
}

/** As `check` takes it, with the part by its reference. */
export function configurationJson({ part, settings }: Configuration): ConfigurationJson {
  return { part: part.reference, count: 1, ...nested(settings) };
}

function withBorrowing(part: Part, catalog: Catalog, field: string): Part {
  // A part that says what it has borrowed is a record of that moment, and is taken as it stands.
  if (part.borrowed) return part;
  try {
    return resolveBorrowing(part, catalog);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.issues.map((issue) => ({ ...issue, field: `${field}.${issue.field}` })));
  }
}

function misplacedSetting({ kind }: Part, ownScrews: boolean): InputIssue {
  const { en, es } = KIND_LABELS[kind];
  const message = ownScrews
    ? {
        en: `A ${en} has its own screws or nut. Remove screws, and use tightening to vary their torque.`,
        es: `Este tipo (${es}) lleva sus propios tornillos o tuerca. Quite screws y use tightening para variar su par.`,
      }
    : {
        en: `A ${en} is tightened by the customer's screws. Remove tightening, and give screws.torque.`,
        es: `Este tipo (${es}) se aprieta con los tornillos del cliente. Quite tightening e indique screws.torque.`,
      };
  return { field: `configuration.${ownScrews ? 'screws' : 'tightening'}`, code: 'not-applicable', message };
}

/** Rewrites the size and grade as the table spells them. */
function spellScrews(settings: Record<string, Inputs[string]>, { screws }: Rulebook): InputIssue[] {
  const issues: InputIssue[] = [];
  let rows = screws.entry.rows.map((_, row) => row);
  for (const column of ['size', 'grade']) {
    const field = `screws.${column}`;
    const typed = settings[field];
    if (typeof typed !== 'string') continue;
    const spelling = (row: number): string => String(screws.cell(row, column));
    const matching = rows.filter((row) => matchKey(spelling(row)) === matchKey(typed.replace(',', '.')));
    if (matching.length > 0) {
      settings[field] = spelling(matching[0]);
      rows = matching;
      continue;
    }
    const known = [...new Set(rows.map(spelling))];
    const suggestion = nearest(typed, known);
    const hint = didYouMean(suggestion);
    const message = {
      en: `${quoted(typed)} is not in the table of screws.${hint.en} Use one of ${known.join(', ')}.`,
      es: `${quoted(typed)} no está en la tabla de tornillos.${hint.es} Use uno de ${known.join(', ')}.`,
    };
    issues.push({ field: `configuration.${field}`, code: 'unknown-screw', message, suggestion });
  }
  const absent = ['screws.size', 'screws.grade', 'screws.count'].filter((field) => settings[field] === undefined);
  return [...issues, ...absent.map((field) => ({ field: `configuration.${field}`, ...MISSING }))];
}
