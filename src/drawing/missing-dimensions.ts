import { PART_FIELDS } from '../catalog/part-fields';
import { InputError, type InputIssue } from '../input/input-error';
import type { CheckResult } from '../solver/result-schemas';
import { inEachLanguage } from '../text/language';
import { formatNumber } from '../units/quantity-format';

type Part = CheckResult['part'];

/** Refuses a part whose envelope the catalogue does not give, with an issue for each dimension that it lacks. */
export function requireEnvelope(part: Part): void {
  const { reference, kind, length, loadLength, flangeDiameter, outerDiameter } = part;
  // The loaded length says where a flange begins. A star disc's is its thickness.
  const flanged =
    (kind === 'locking-assembly' || kind === 'taper-bushing') &&
    flangeDiameter !== undefined &&
    flangeDiameter !== outerDiameter;
  const lacks: Record<string, boolean> = {
    outerDiameter: outerDiameter === undefined,
    length: length === undefined && !(kind === 'star-disc' && loadLength !== undefined),
    loadLength: flanged && loadLength === undefined,
  };
  const issues = PART_FIELDS.filter(({ name }) => lacks[name]).map(({ name, label, symbol }): InputIssue => ({
    field: `part.${name}`,
    code: 'missing-dimension',
    message: {
      en: `${reference} cannot be drawn or modelled without its ${label.en} (${symbol}). Ask the maker for it, and have an admin add it to the part in the catalogue.`,
      es: `No se puede dibujar ni modelar ${reference} sin su ${label.es} (${symbol}). Pida el dato al fabricante, y que un administrador lo añada a la pieza en el catálogo.`,
    },
  }));
  if (flanged && length !== undefined && loadLength !== undefined && loadLength >= length) {
    issues.push({
      field: 'part.loadLength',
      code: 'no-room-for-flange',
      message: {
        en: `${reference} cannot be drawn or modelled: its loaded length (L1) leaves none of its overall length (L) for its flange. Have an admin correct the part in the catalogue.`,
        es: `No se puede dibujar ni modelar ${reference}: su longitud portante (L1) no deja nada de su longitud total (L) para la brida. Pida a un administrador que corrija la pieza en el catálogo.`,
      },
    });
  }
  if (issues.length > 0) throw new InputError(issues);
}

/** Refuses a hub or hollow shaft that is no larger than its bore, blaming an input. */
export function requireWall(bore: number, outside: number | undefined, input: string): void {
  if (outside === undefined || outside > bore) return;
  const [inner, outer] = [bore, outside].map((size) =>
    inEachLanguage((language) => formatNumber(Number(size.toFixed(3)), 'exact', language)),
  );
  throw new InputError([
    {
      field: `application.${input}`,
      code: 'no-wall',
      message: {
        en: `A bore of ${inner.en} mm leaves no wall within an outer diameter of ${outer.en} mm, so there is nothing to draw or model. Correct this size, or choose another part.`,
        es: `Un agujero de ${inner.es} mm no deja pared en un diámetro exterior de ${outer.es} mm, así que no hay nada que dibujar ni modelar. Corrija esta medida o elija otra pieza.`,
      },
    },
  ]);
}
