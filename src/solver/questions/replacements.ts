import { z } from 'zod';
import { withCatalogueSizes } from '../../catalog/catalogue-sizes';
import type { ValueName } from '../../rulebook/contract';
import { judge } from '../judge';
import { findLoosely, partsWithBore, sizeIn } from '../../catalog/loose-reference';
import { KINDS, type Part } from '../../catalog/part';
import { InputError } from '../../input/input-error';
import type { Language } from '../../text/language';
import { didYouMean, quoted, SEE_CATALOGUE } from '../../text/matching';
import { formatQuantity, printedRounding, type Rounding, type Style } from '../../units/quantity-format';
import { choiceSchema, sizeSchema, textSchema } from '../../input/input-schemas';
import { POSITIVE } from '../../rulebook/application-fields';
import type { Context } from '../solver-context';
import { meantSize, sizeReading } from '../application/inch-sizes';
import { DEFAULT_LIMIT, limitSchema, parseRequest, readerShape } from '../application/request-schemas';
import { BUILDS, compareRanks, likeness, type Likeness, likenessLimits } from '../part-likeness';
import { partJsonSchema } from '../result-schemas';

export const replacementsRequestSchema = z.strictObject({
  reference: textSchema(120).meta({ description: "Any maker's reference, typed loosely, or a size such as 50x80." }),
  innerDiameter: sizeSchema(POSITIVE),
  outerDiameter: sizeSchema(POSITIVE),
  kind: choiceSchema(KINDS),
  limit: limitSchema,
  ...readerShape,
});

const comparisonSchema = z.object({
  value: z.number().nullable().describe("This part's; null where it is not known."),
  difference: z.number().nullable().meta({ description: "This part's less the original's." }),
  shown: z.string().nullable(),
  shownDifference: z.string().nullable(),
});

export const replacementsResultSchema = z.object({
  original: partJsonSchema.nullable().meta({ description: 'Null when only a size is known.' }),
  innerDiameter: z.number().describe('Of the size that was sought, in mm.'),
  outerDiameter: z.number().nullable(),
  total: z.number().describe('How many fit, before `limit`.'),
  replacements: z.array(
    z.object({
      reference: z.string(),
      shaftDiameter: z.number().meta({ description: 'At which the torques are compared.' }),
      build: z
        .enum(BUILDS)
        .meta({ description: 'Whether it is built as the original, by its length, flange and centring.' }),
      length: comparisonSchema,
      torque: comparisonSchema,
      hubPressure: comparisonSchema,
      cautions: z.array(z.string()).describe('What to check before swapping, in words.'),
      part: partJsonSchema,
    }),
  ),
  message: z.string().describe('The answer in one sentence.'),
});

export type ReplacementsResult = z.output<typeof replacementsResultSchema>;
type Replacement = ReplacementsResult['replacements'][number];
type Request = { reference?: string; innerDiameter?: number; outerDiameter?: number };

/** The parts that fit the same shaft and bore as a given one, and how they differ from it. */
export function replacements(request: unknown, context: Context): ReplacementsResult {
  const { style, ...typed } = parseRequest(replacementsRequestSchema, request, context.language);
  const { catalog, rulebook } = context;
  const asked = {
    ...typed,
    reference:
      typed.reference &&
      (catalog.find(typed.reference) ? typed.reference : withCatalogueSizes(typed.reference, catalog)),
    innerDiameter: typed.innerDiameter === undefined ? undefined : meantSize(typed.innerDiameter, 'inner', context),
    outerDiameter: typed.outerDiameter === undefined ? undefined : meantSize(typed.outerDiameter, 'outer', context),
  };
  const tolerance = rulebook.diameterTolerance;
  const original = asked.reference === undefined ? undefined : findLoosely(catalog, asked.reference, tolerance);
  const { innerDiameter, outerDiameter } = original ?? sizeAsked(asked, context);

  const valueOf = (part: Part, name: ValueName): unknown => judge({ part }, rulebook.program).value(name);
  const connection = original && valueOf(original, 'kindConnection');
  // Outside a hub, a part's own outside meets nothing.
  const boreMatters = !original || valueOf(original, 'insideHub') === true;
  const compared = partsWithBore(catalog, innerDiameter, tolerance)
    .filter((part) => part !== original && !part.discontinued && part.kind === (asked.kind ?? part.kind))
    .filter(
      (part) => !boreMatters || Math.abs((part.outerDiameter ?? NaN) - (outerDiameter ?? NaN)) <= tolerance + 1e-9,
    )
    .filter((part) => !original || valueOf(part, 'kindConnection') === connection)
    .flatMap((part) => compare(part, original, context, style) ?? []);

  const limits = likenessLimits(rulebook.program);
  const rank = ({ part, build, torque }: Replacement): number[] => {
    const distance = original ? likeness(original, part, limits).distance : 0;
    return [
      Number(part.kind !== (original ?? part).kind),
      BUILDS.indexOf(build),
      // With no limit to tell builds apart, the nearest is the likeliest to be of the same one.
      limits.length === undefined ? distance : 0,
      Number(torque.value === null),
      Number((torque.difference ?? 0) < 0),
      Number(part.basis !== 'published'),
      distance,
    ];
  };
  const ranks = new Map(compared.map((replacement) => [replacement, rank(replacement)]));
  compared.sort((one, other) => compareRanks(ranks.get(one) ?? [], ranks.get(other) ?? []));

  return {
    original: original ?? null,
    innerDiameter,
    outerDiameter: outerDiameter ?? null,
    total: compared.length,
    replacements: compared.slice(0, asked.limit ?? DEFAULT_LIMIT),
    message: [
      ...(asked.reference === typed.reference ? [] : [takenAs(asked.reference ?? '')[style.language]]),
      ...sizeReading(typed.innerDiameter, asked.innerDiameter, style),
      ...sizeReading(typed.outerDiameter, asked.outerDiameter, style),
      summary(original, boreMatters && outerDiameter === undefined, compared.length)[style.language],
    ].join(' '),
  };
}

function sizeAsked(
  { reference, innerDiameter, outerDiameter }: Request,
  { catalog }: Context,
): Pick<Part, 'innerDiameter' | 'outerDiameter'> {
  if (innerDiameter !== undefined && outerDiameter !== undefined) {
    if (innerDiameter < outerDiameter) return { innerDiameter, outerDiameter };
    const message = { en: 'This must be larger than innerDiameter.', es: 'Debe ser mayor que innerDiameter.' };
    throw new InputError([{ field: 'outerDiameter', code: 'too-small', message }]);
  }
  if (reference === undefined) {
    const message = {
      en: 'Give a reference, or innerDiameter and outerDiameter.',
      es: 'Indique una referencia, o innerDiameter y outerDiameter.',
    };
    throw new InputError([{ field: 'reference', code: 'missing', message }]);
  }
  const size = sizeIn(reference);
  if (size?.outerDiameter !== undefined) return size;
  if (size) {
    if (outerDiameter !== undefined && size.innerDiameter < outerDiameter) return { ...size, outerDiameter };
    const bore = (language: Language): string => formatQuantity(size.innerDiameter, 'mm', 'exact', { language });
    const message = {
      en: `${quoted(reference)} is not in the catalogue. Its size is in inches, for a shaft of ${bore('en')}. Give its outer diameter too.`,
      es: `${quoted(reference)} no está en el catálogo. Su medida va en pulgadas, para un eje de ${bore('es')}. Indique también su diámetro exterior.`,
    };
    throw new InputError([{ field: 'outerDiameter', code: 'missing', message }]);
  }
  const suggestion = catalog.suggest(reference);
  const hint = didYouMean(suggestion, SEE_CATALOGUE);
  const message = {
    en: `${quoted(reference)} is not in the catalogue.${hint.en} Or add its size, such as 50x80.`,
    es: `${quoted(reference)} no está en el catálogo.${hint.es} O añada su medida, como 50x80.`,
  };
  throw new InputError([{ field: 'reference', code: 'unknown-reference', message, suggestion }]);
}

/** Undefined for shrink discs that have no solid shaft in common. */
function compare(part: Part, original: Part | undefined, { rulebook }: Context, style: Style): Replacement | undefined {
  const spans = [part, original ?? part].map(
    ({ points, innerDiameter }) => points?.map((point) => point.shaftDiameter) ?? [innerDiameter],
  );
  const shaftDiameter = Math.min(...spans.map((span) => span[span.length - 1]));
  if (spans.some(([smallest]) => smallest > shaftDiameter + rulebook.diameterTolerance + 1e-9)) return undefined;

  const comparison = (read: (of: Part) => number | undefined, unit: string): Replacement['length'] => {
    const [value, before] = [read(part), original && read(original)];
    const rounding = (figure: number): Rounding => (unit === 'N·m' ? printedRounding(figure, 'down', style) : 'exact');
    const difference = value === undefined || before === undefined ? null : Number((value - before).toPrecision(10));
    return {
      value: value ?? null,
      difference,
      shown: value === undefined ? null : formatQuantity(value, unit, rounding(value), style),
      shownDifference:
        difference === null ? null : (difference > 0 ? '+' : '') + formatQuantity(difference, unit, 'nearest', style),
    };
  };
  const length = comparison((of) => of.length, 'mm');
  const valueOf = (of: Part, name: 'ratedTorque' | 'bendingCapacity'): number | undefined =>
    judge({ application: { 'shaft.diameter': shaftDiameter }, part: of }, rulebook.program).value(name);
  const torque = comparison((of) => valueOf(of, 'ratedTorque'), 'N·m');
  const hubPressure = comparison((of) => of.hubPressure, 'N/mm²');
  const like = original && likeness(original, part, likenessLimits(rulebook.program));
  const cautions: [boolean, string, string][] = [
    ...(original && like ? buildCautions(part, original, like) : []),
    [torque.value === null, 'It has no rating: ask the supplier.', 'No tiene valores: consulte al proveedor.'],
    [
      torque.value !== null && part.basis !== 'published',
      "Its rating is not its own maker's.",
      'Sus valores no son de su propio fabricante.',
    ],
    [(torque.difference ?? 0) < 0, 'It carries less torque.', 'Transmite menos par.'],
    [(hubPressure.difference ?? 0) > 0, 'It presses harder on the hub.', 'Presiona más el cubo.'],
    [(length.difference ?? 0) > 0, 'It is longer.', 'Es más larga.'],
    [original !== undefined && original.kind !== part.kind, 'It is another kind of part.', 'Es otro tipo de pieza.'],
    ...(original ? dutyCautions(part, original, (of) => valueOf(of, 'bendingCapacity')) : []),
  ];
  const said = cautions.filter(([applies]) => applies).map(([, en, es]) => ({ en, es })[style.language]);
  const build = original && original.kind !== part.kind ? 'other' : (like?.build ?? 'unknown');
  return { reference: part.reference, shaftDiameter, build, length, torque, hubPressure, cautions: said, part };
}

function buildCautions(part: Part, original: Part, { builds }: Likeness): [boolean, string, string][] {
  // prettier-ignore
  return [
    [builds.length === 'other', 'It is of another build: its length is far off.', 'Es de otra construcción: su longitud es muy distinta.'],
    [builds.flangeDiameter === 'other', 'It is of another build: they do not have a like flange.', 'Es de otra construcción: no tienen una brida semejante.'],
    [builds.selfCentring === 'other', 'It is of another build: only one of them centres itself.', 'Es de otra construcción: solo una de ellas es autocentrante.'],
    [part.length === undefined || original.length === undefined, 'A length is not known, so it may be of another build.', 'Falta una longitud, así que puede ser de otra construcción.'],
  ];
}

/** What the original is known to stand, and this part is not. */
function dutyCautions(
  part: Part,
  original: Part,
  bending: (of: Part) => number | undefined,
): [boolean, string, string][] {
  const isBelow = (value = NaN, limit = NaN): boolean => value < limit;
  // prettier-ignore
  return [
    [bending(original) !== undefined && bending(part) === undefined, 'It has no rating for bending.', 'No tiene valor nominal de flexión.'],
    [isBelow(bending(part), bending(original)), 'It carries less bending.', 'Admite menos flexión.'],
    [isBelow(part.maxSpeed, original.maxSpeed), 'It has a lower speed limit.', 'Tiene un límite de velocidad más bajo.'],
    [
      isBelow(part.maxTemperature, original.maxTemperature) || isBelow(original.minTemperature, part.minTemperature),
      'Its maker limits the temperature more narrowly.', 'Su fabricante limita más la temperatura.',
    ],
    [!!original.corrosionResistant && !part.corrosionResistant, 'It is not known to resist corrosion.', 'No consta que resista la corrosión.'],
    [original.shiftsHub === false && part.shiftsHub !== false, 'It may shift the hub as it is tightened.', 'Puede desplazar el cubo al apretarla.'],
  ];
}

function takenAs(reference: string): { en: string; es: string } {
  return {
    en: `The inches were taken as the catalogue sizes that round to them: ${quoted(reference)}.`,
    es: `Las pulgadas se han tomado como las medidas del catálogo que se redondean a ellas: ${quoted(reference)}.`,
  };
}

function summary(original: Part | undefined, lacksBore: boolean, total: number): { en: string; es: string } {
  if (lacksBore)
    return {
      en: 'The catalogue has no outer diameter for this part, so nothing can be matched to it.',
      es: 'El catálogo no tiene el diámetro exterior de esta pieza, así que no se le puede buscar sustituta.',
    };
  if (total === 0) return { en: 'No other part has this size.', es: 'Ninguna otra pieza tiene esta medida.' };
  const bySize = original
    ? { en: '', es: '' }
    : { en: 'Matched by size alone. ', es: 'Coincidencia solo por medida. ' };
  return {
    en: `${bySize.en}These fit the same place; check one under the real load before using it.`,
    es: `${bySize.es}Estas encajan en el mismo sitio; compruébelas con la carga real antes de usarlas.`,
  };
}
