import { setImmediate } from 'node:timers/promises';
import { calculate, type Calculation } from '../../../designs/calculation';
import { InputError, type InputIssue } from '../../../input/input-error';
import { parseInput } from '../../../input/input-schemas';
import { nested } from '../../../rulebook/inputs';
import { asSet } from '../../../solver/application/as-set';
import { applicationSchema, configurationSchema } from '../../../solver/application/request-schemas';
import type { Answer } from '../../../solver/inquiries/answer';
import { ANSWER_LABELS } from '../../../solver/inquiries/answer-columns';
import type { Inquiry } from '../../../solver/inquiries/inquiry-row';
import type { Offer } from '../../../solver/inquiries/offer';
import { quantityOf } from '../../../solver/inquiries/row-quantity';
import { inEachLanguage, type Language, type Localized } from '../../../text/language';
import { matchKey, quoted } from '../../../text/matching';
import { Problem } from '../../platform/problem';
import type { Snapshot } from '../../snapshot/snapshot';
import { designOf } from '../configurations/configurations.service';
import { basisOf } from './answering.service';
import { INQUIRY_LIMITS } from './inquiry-limits';
import type { RowChoice, RowNote } from './run-quote.schemas';

export type StoredNote = Omit<RowNote, 'reason'> & { reason: Localized };

export interface StoredRow {
  ordinal: number;
  sheet?: string;
  inquiry: Inquiry;
  basis: string | null;
  reason: Localized;
  answer: Pick<Answer, 'verdict' | 'offers' | 'application'>;
}

interface Chosen {
  row: StoredRow;
  offer: Offer;
  quantity: number;
}

export interface QuotedRows {
  lines: (Chosen & { calculation: Calculation })[];
  leftOut: StoredNote[];
  rechecked: StoredNote[];
}

const MOST_ISSUES = 50;
const BY_CHOICE = { en: 'Left out when the quote was made.', es: 'Se excluyó al crear la oferta.' };
const NOTHING_FITS = { en: 'No part fits.', es: 'Ninguna pieza sirve.' };
const OUTDATED = {
  en: 'The catalogue or the rules have changed since the row was answered. Answer the file again.',
  es: 'El catálogo o las reglas han cambiado desde que se respondió la fila. Responda de nuevo el archivo.',
};

export function placeOf({ sheet, inquiry }: StoredRow, language: Language): string {
  return [sheet, `${{ en: 'Row', es: 'Fila' }[language]} ${inquiry.row}`].filter(Boolean).join(', ');
}

/** Every row ends in `lines` or in `leftOut`. Each line is calculated anew: no verdict is taken from the run. */
export async function quotedRows(rows: StoredRow[], choices: RowChoice[], snapshot: Snapshot): Promise<QuotedRows> {
  const { chosen, leftOut } = choose(rows, choices, basisOf(snapshot));
  checkCount(chosen.length);
  const result: QuotedRows = { lines: [], leftOut, rechecked: [] };
  for (const one of chosen) {
    const { row, offer } = one;
    await setImmediate();
    const calculation = await calculateOffer(one, snapshot);
    const said = (what: (language: Language) => string, ...more: Localized[]): Localized =>
      sentences(
        inEachLanguage((language) => `${offer.reference}: ${what(language)}`),
        ...more,
      );
    if (calculation instanceof InputError) {
      const reason = said((language) => calculation.issues[0].message[language], OUTDATED);
      leftOut.push(noteOn(row, 'offer-lapsed', reason));
      continue;
    }
    const { verdict } = calculation.result;
    if (verdict === 'fail') {
      const fails = { en: 'it fails when it is checked again.', es: 'no cumple al comprobarla de nuevo.' };
      leftOut.push(
        noteOn(
          row,
          'offer-lapsed',
          said((language) => fails[language], OUTDATED),
        ),
      );
      continue;
    }
    result.lines.push({ ...one, calculation });
    if (verdict === offer.verdict) continue;
    const [was, is] = [ANSWER_LABELS[offer.verdict], ANSWER_LABELS[verdict]];
    const change = {
      en: `the run said “${was.en}”, and checked again it is “${is.en}”.`,
      es: `la respuesta decía «${was.es}» y, comprobada de nuevo, es «${is.es}».`,
    };
    result.rechecked.push(
      noteOn(
        row,
        'verdict-changed',
        said((language) => change[language]),
      ),
    );
  }
  leftOut.sort((one, other) => Number(one.id) - Number(other.id));
  if (result.lines.length > 0) return result;
  const others = rows
    .slice(0, MOST_ISSUES)
    .map((row, index) => issueOn(row, 'rows', leftOut[index].code, leftOut[index].reason));
  const message = { en: 'No row has a part to quote.', es: 'Ninguna fila tiene una pieza que ofertar.' };
  throw new Problem(422, 'nothing-to-quote', message, { field: 'rows', others });
}

function choose(rows: StoredRow[], choices: RowChoice[], basis: string): { chosen: Chosen[]; leftOut: StoredNote[] } {
  const issues: InputIssue[] = [];
  const places = new Map<number, number>();
  choices.forEach(({ id }, index) => {
    const message = {
      en: `Name each row once, by its id from 1 to ${rows.length}.`,
      es: `Indique cada fila una sola vez, por su id de 1 a ${rows.length}.`,
    };
    if (id <= rows.length && !places.has(id)) places.set(id, index);
    else issues.push({ field: `rows.${index}.id`, code: places.has(id) ? 'given-twice' : 'unknown-row', message });
  });

  const [chosen, leftOut]: [Chosen[], StoredNote[]] = [[], []];
  for (const row of rows) {
    const { offers, verdict } = row.answer;
    const index = places.get(row.ordinal);
    const { reference, quantity: typed, leaveOut }: Partial<RowChoice> = index === undefined ? {} : choices[index];
    const offer = offers.find((one) => reference === undefined || matchKey(one.reference) === matchKey(reference));
    const { value: quantity, problem } =
      typed === undefined ? quantityOf(row.inquiry) : { value: typed, problem: undefined };
    if (reference !== undefined && !offer) {
      issues.push(issueOn(row, `rows.${index}.reference`, 'not-offered', notOffered(reference, offers)));
    } else if (!offer) {
      const reason = [
        ...(verdict === 'error' ? [] : [NOTHING_FITS]),
        row.reason,
        ...(row.basis && row.basis !== basis ? [OUTDATED] : []),
      ];
      leftOut.push(noteOn(row, verdict === 'error' ? 'error' : 'nothing-fits', sentences(...reason)));
    } else if (leaveOut) leftOut.push(noteOn(row, 'left-out', BY_CHOICE));
    else if (quantity !== undefined) chosen.push({ row, offer, quantity });
    else if (problem)
      issues.push(issueOn(row, index === undefined ? 'rows' : `rows.${index}.quantity`, 'bad-quantity', problem));
  }
  if (issues.length > 0) throw new InputError(issues.slice(0, MOST_ISSUES));
  return { chosen, leftOut };
}

function checkCount(count: number): void {
  const most = INQUIRY_LIMITS.quotedRows;
  if (count <= most) return;
  const message = {
    en: `A quote holds ${most} lines, and ${count} rows have a part. Leave ${count - most} out, and quote those separately.`,
    es: `Una oferta admite ${most} líneas y hay ${count} filas con pieza. Excluya ${count - most} y ofértelas aparte.`,
  };
  throw new Problem(422, 'too-many-rows', message, { field: 'rows' });
}

async function calculateOffer({ row, offer }: Chosen, snapshot: Snapshot): Promise<Calculation | InputError> {
  try {
    const given = { ...row.answer.application, 'shaft.diameter': offer.shaftDiameter };
    const application = parseInput(applicationSchema, nested(given));
    const configuration = parseInput(configurationSchema, asSet(offer));
    return await calculate(designOf({ application, configuration }, snapshot), snapshot);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function notOffered(reference: string, offers: Offer[]): Localized {
  const known = offers.map((offer) => offer.reference).join(', ');
  return {
    en: `${quoted(reference)} is not among its offers. ${known ? `Choose one of ${known}.` : 'It has none, so name no part.'}`,
    es: `${quoted(reference)} no está entre sus piezas. ${known ? `Elija una de ${known}.` : 'No tiene ninguna: no indique pieza.'}`,
  };
}

function sentences(...all: Localized[]): Localized {
  return inEachLanguage((language) =>
    all
      .map((one) => one[language])
      .filter(Boolean)
      .join(' '),
  );
}

function noteOn({ ordinal, sheet, inquiry }: StoredRow, code: RowNote['code'], reason: Localized): StoredNote {
  return { id: String(ordinal), sheet, row: inquiry.row, name: inquiry.name, code, reason };
}

function issueOn(row: StoredRow, field: string, code: string, what: Localized): InputIssue {
  const name = row.inquiry.name && ` (${row.inquiry.name})`;
  return { field, code, message: inEachLanguage((language) => `${placeOf(row, language)}${name}: ${what[language]}`) };
}
