import { canonicalJson } from '../../text/canonical-json';
import { inEachLanguage, listed, type Localized } from '../../text/language';
import { type Part, POINT_RATINGS } from '../part';
import { BORROWABLE, OPTION_LABELS } from '../part-fields';
import { fieldsInWords, PRESSURES } from './change-warnings';
import type { Remark } from './import-summary';

/** A part as it is stored, and as rules see it, with what it borrows. */
export interface PartState {
  own: Part;
  resolved: Part;
}

/** These have remarks of their own. */
const SAID_APART = new Set(['discontinued', 'basis', 'ratedAs', 'points', 'series']);

const note = (code: string, words: () => Localized, details?: string): Remark => ({
  code,
  tone: 'neutral',
  details,
  words,
});
const warning = (...remark: Parameters<typeof note>): Remark => ({ ...note(...remark), tone: 'review', warns: true });

function differ(one: unknown, other: unknown): boolean {
  return one !== other && (typeof one !== 'object' || !other || canonicalJson(one) !== canonicalJson(other));
}

export function isChanged(before: Part, after: Part): boolean {
  const fields = Object.keys(after) as (keyof Part)[];
  return fields.length !== Object.keys(before).length || fields.some((field) => differ(after[field], before[field]));
}

/** Everything that a commit does to a stored part, beyond filling in what it lacked. */
export function* changeRemarks(before: PartState, after: PartState): Generator<Remark> {
  yield* retirement(before.own, after.own);
  yield* overwritten(before.own, after.own);
  yield* shafts(before.own, after.own);
  yield* borrowing(before, after);
  const [was, is] = [before.resolved.basis, after.resolved.basis];
  if (was && is && was !== is) {
    // Where a borrowing ends, that is what the admin set out to do.
    const say = before.resolved.borrowed && !after.resolved.borrowed ? note : warning;
    const words = (): Localized => ({
      en: `Its ratings count as ${OPTION_LABELS[was].en}, and will count as ${OPTION_LABELS[is].en}.`,
      es: `Sus valores cuentan como ${OPTION_LABELS[was].es}, y pasarán a contar como ${OPTION_LABELS[is].es}.`,
    });
    yield say('basis-changed', words, `${was} ${is}`);
  }
}

function* retirement(before: Part, after: Part): Generator<Remark> {
  if (before.discontinued && after.discontinued) {
    yield warning('stays-discontinued', () => ({
      en: 'It is discontinued, and stays so. To offer it again, set "discontinued" to no.',
      es: 'Está descatalogada, y seguirá así. Para volver a ofrecerla, indique «no» en «descatalogada».',
    }));
  } else if (before.discontinued) {
    yield warning('offered-again', () => ({
      en: 'It is discontinued, and will be offered again.',
      es: 'Está descatalogada, y volverá a ofrecerse.',
    }));
  } else if (after.discontinued) {
    yield warning('discontinued', () => ({
      en: 'It will be discontinued, and no selection will offer it.',
      es: 'Quedará descatalogada, y ninguna selección la ofrecerá.',
    }));
  }
}

function* overwritten(before: Part, after: Part): Generator<Remark> {
  const [cleared, replaced]: string[][] = [[], []];
  const compare = (field: string, was: unknown, is: unknown): void => {
    if (was !== undefined && differ(was, is)) (is === undefined ? cleared : replaced).push(field);
  };
  for (const field of Object.keys(before) as (keyof Part)[]) {
    if (field === 'drawing' || field === 'custom') {
      for (const [name, was] of Object.entries(before[field] ?? {}))
        compare(`${field}.${name}`, was, after[field]?.[name]);
    } else if (!SAID_APART.has(field)) compare(field, before[field], after[field]);
  }
  const isRerated = before.points?.some((old) => {
    const point = after.points?.find(({ shaftDiameter }) => shaftDiameter === old.shaftDiameter);
    return point && POINT_RATINGS.some((field) => old[field] !== undefined && old[field] !== point[field]);
  });
  if (isRerated) replaced.push('points');
  if (cleared.length > 0) {
    const words = (): Localized => ({
      en: `It loses its ${fieldsInWords(cleared).en}, because the value for the whole file is blank.`,
      es: `Se borra, porque el valor para todo el archivo está en blanco: ${fieldsInWords(cleared).es}.`,
    });
    yield warning('values-cleared', words, cleared.join());
  }
  if (replaced.length > 0) {
    const words = (): Localized => ({
      en: `The file changes its ${fieldsInWords(replaced).en}.`,
      es: `El archivo cambia: ${fieldsInWords(replaced).es}.`,
    });
    yield note('values-replaced', words, replaced.join());
  }
  if (before.series !== undefined && before.series !== after.series) {
    const words = (): Localized => ({
      en: `It leaves the series ${before.series}${after.series ? ` for ${after.series}` : ''}.`,
      es: `Deja la serie ${before.series}${after.series ? ` y pasa a ${after.series}` : ''}.`,
    });
    yield warning('series-changed', words, `${before.series}\n${after.series}`);
  }
}

export function shaftsInWords(diameters: readonly number[]): Localized {
  return inEachLanguage((language) => {
    const figures = diameters.map((diameter) => String(diameter).replace('.', language === 'es' ? ',' : '.'));
    return `${listed(figures, language)} mm`;
  });
}

function* shafts(before: Part, after: Part): Generator<Remark> {
  if (!before.points) return;
  const [was, is] = [before, after].map(({ points = [] }) => points.map(({ shaftDiameter }) => shaftDiameter));
  const [lost, gained] = [was.filter((one) => !is.includes(one)), is.filter((one) => !was.includes(one))];
  if (lost.length > 0) {
    const words = (): Localized => ({
      en: `It loses its shafts of ${shaftsInWords(lost).en}, because a table with inner diameters replaces the list. To keep them, add their rows.`,
      es: `Pierde sus ejes de ${shaftsInWords(lost).es}, porque una tabla con diámetros interiores sustituye la lista. Para conservarlos, añada sus filas.`,
    });
    yield warning('shafts-removed', words, lost.join());
  }
  if (gained.length > 0)
    yield note('shafts-added', () => ({ en: 'It gains further shafts.', es: 'Se le añaden más ejes.' }));
}

function* borrowing(before: PartState, after: PartState): Generator<Remark> {
  const [was, is] = [before.resolved.borrowed ?? [], after.resolved.borrowed ?? []];
  const lost = BORROWABLE.filter((field) => was.includes(field) && after.resolved[field] === undefined);
  const ratedShafts = ({ resolved }: PartState): boolean => resolved.points?.some(({ torque }) => torque) ?? false;
  if (was.includes('points') && ratedShafts(before) && !ratedShafts(after)) lost.push('points');
  if (lost.length > 0) {
    const words = (): Localized => ({
      en: `It stops borrowing its ${fieldsInWords(lost).en}, and has none of its own.`,
      es: `Deja de tomar de otra pieza, y no tiene como valor propio: ${fieldsInWords(lost).es}.`,
    });
    yield warning('borrowing-lost', words, lost.join());
  } else if (was.length > 0 && is.length === 0) {
    yield note('borrowing-ends', () => ({
      en: 'Its own ratings take the place of all that it borrowed.',
      es: 'Sus propios valores sustituyen a todos los que tomaba de otra pieza.',
    }));
  }
  if (after.own.ratedAs !== undefined && after.own.ratedAs !== before.own.ratedAs) {
    yield warning('lender-changed', () => ({
      en: 'It will borrow what it lacks from a part that it did not borrow from before.',
      es: 'Tomará lo que le falte de una pieza de la que antes no tomaba valores.',
    }));
  }
  const pressures = PRESSURES.filter((field) => is.includes(field));
  const torques = ({ own }: PartState): string =>
    [own, ...(own.points ?? [])].flatMap(({ torque }) => torque ?? []).join();
  if (pressures.length > 0 && torques(after) !== '' && torques(after) !== torques(before)) {
    const words = (): Localized => ({
      en: `Its own torque will stand beside a borrowed ${fieldsInWords(pressures).en}, which may be too low for that torque. Add the pressures to the file.`,
      es: `Su propio par irá junto a valores de ${fieldsInWords(pressures).es} tomados de otra pieza, que pueden ser bajos para ese par. Añada las presiones al archivo.`,
    });
    yield warning('mixed-ratings', words, pressures.join());
  }
}

/** Of a part whose own record stays as it is, while a part that it borrows from changes. */
export function borrowerRemark(before: Part, after: Part): Remark | undefined {
  const fields = ([...BORROWABLE, 'points', 'basis'] as const).filter((field) => differ(before[field], after[field]));
  if (fields.length === 0) return undefined;
  const words = (): Localized => ({
    en: `It borrows from a part that the file changes, so its ${fieldsInWords(fields).en} will change too.`,
    es: `Toma valores de una pieza que el archivo modifica, así que también le cambia: ${fieldsInWords(fields).es}.`,
  });
  return warning('borrower-changes', words, fields.join());
}
