// What the sheet says in words: its list of parts, and its notes.
import { KIND_TRAITS } from '../../catalog/kinds';
import { partSizeWords } from '../../catalog/size-words';
import { inchFraction, isInchSize } from '../../units/inch-fractions';
import { formatQuantity } from '../../units/quantity-format';
import { fitted, labelOf, least, plain } from './callouts';
import { hubPlanOf, overlongPackOf } from './hub-plan';
import type { WorkshopFacts } from './workshop-facts';

export type Item = readonly [quantity: string, name: string, specification: string];

/** The requirements that the views or the list of parts show. Every other one is a note. */
// prettier-ignore
const SHOWN = new Set([
  'shaft.tolerance', 'shaft.nominalSize', 'shaft.yieldStrength', 'hub.bore', 'hub.boreTolerance', 'hub.nominalBore',
  'hub.outerDiameter', 'hub.outerTolerance', 'hub.length', 'hub.yieldStrength', 'fit.contactLength',
]);

/** Numbered as the views are. */
export function itemsOf(facts: WorkshopFacts): Item[] {
  const { result, geometry, style, say } = facts;
  const { part, configuration, shown } = result;
  const { hub, shafts, units } = geometry;
  const items: Item[] = [];
  if (hub)
    items.push([
      '1',
      hub.hollowShaft ? say('Hollow shaft', 'Eje hueco') : say('Hub', 'Cubo'),
      materialOf(facts, 'hub'),
    ]);
  items.push(...shafts.map((): Item => ['1', say('Shaft', 'Eje'), materialOf(facts, 'shaft')]));
  const kind = KIND_TRAITS[part.kind].label[style.language];
  const size = partSizeWords(part, style, units[0].span[1] - units[0].span[0]);
  const maker = part.reference.toLowerCase().startsWith(part.maker?.toLowerCase() ?? '') ? undefined : part.maker;
  const flange =
    part.flangeDiameter && `${say('flange', 'brida')} Ø${formatQuantity(part.flangeDiameter, 'mm', 'exact', style)}`;
  items.push([
    String(configuration.count),
    kind[0].toUpperCase() + kind.slice(1),
    [maker ? `${maker} ${part.reference}` : part.reference, size, flange].filter(Boolean).join('; '),
  ]);
  const { screws } = configuration;
  if (screws) {
    const torque = shown.wrenchTorque && say(`tighten to ${shown.wrenchTorque}`, `apriete a ${shown.wrenchTorque}`);
    items.push([
      String(screws.count),
      say("Customer's screw", 'Tornillo del cliente'),
      [`${screws.size}, ${say('grade', 'clase')} ${screws.grade}`, torque].filter(Boolean).join('; '),
    ]);
  }
  return items;
}

function materialOf(facts: WorkshopFacts, body: 'hub' | 'shaft'): string {
  const { stated, value, required, weakestYield, geometry, style, say } = facts;
  const material = stated(`${body}.material`);
  const condition = value(`${body}Condition`);
  const needed = required(`${body}.yieldStrength`)?.min ?? 0;
  // Under a shrink disc only the loads set the figure, and one that every material passes is no specification.
  const isTrifling = geometry.hub?.hollowShaft && needed < weakestYield;
  const strength = value(`${body}Yield`) ?? (isTrifling ? undefined : needed);
  const name = typeof material === 'string' ? material : say('Material to be chosen', 'Material por elegir');
  const words = [condition && !name.endsWith(condition) ? `${name}, ${say('condition', 'estado')} ${condition}` : name];
  if (strength) {
    const figure = formatQuantity(strength, 'N/mm²', 'up', style);
    words.push(say(`yield strength ${figure} min.`, `límite elástico ${figure} mín.`));
  }
  return words.join('; ');
}

/** The most needed first. */
export function sheetNotesOf(facts: WorkshopFacts): string[] {
  const { result, say, stated } = facts;
  const notes = [
    say(
      "What is not dimensioned, or lies past a freehand line, is the designer's, as are general tolerances and edges. The chain line is the envelope of the bought part.",
      'Lo que no está acotado, o queda tras una línea de rotura, lo decide el proyectista, igual que las tolerancias generales y las aristas. La línea de trazo y dos puntos es la envolvente de la pieza comprada.',
    ),
    ...fitNotes(facts),
    ...hubNotes(facts),
    stated('shaft.keyway') === true && say("The shaft's keyway is not drawn.", 'El chavetero del eje no se dibuja.'),
    ...result.requirements.filter(({ field }) => !SHOWN.has(field)).map(({ message }) => message),
    ...result.notes.filter(({ topic }) => topic === 'design').map(({ message }) => message),
  ];
  return notes.filter((note) => note !== false);
}

function fitNotes({
  shaftFit,
  boreFit,
  outsideFit,
  geometry,
  roughness,
  style,
  say,
}: WorkshopFacts): (string | false)[] {
  const inch = style.system === 'inch';
  const { diameter } = geometry.shafts[0];
  const fits = [shaftFit, boreFit].filter((fit) => fit !== undefined);
  const { hub } = geometry;
  const metric = (
    [
      [diameter, shaftFit],
      [hub?.bore, boreFit],
      [hub?.hollowShaft ? hub.outerDiameter.value : undefined, outsideFit],
    ] as const
  ).flatMap(([size, fit]) => (size && fit ? labelOf(fitted(size, fit, { language: style.language })) : []));
  return [
    fits.length === 0 &&
      say(
        "The rulebook of this calculation gives no fits, so none is drawn. Take them from the part's maker before machining.",
        'Las reglas de este cálculo no dan ajustes, y no se dibuja ninguno. Pídalos al fabricante de la pieza antes de mecanizar.',
      ),
    fits.length > 0 &&
      say(
        `Fits to ISO 286, over the whole seat${inch ? '; converted limits are rounded inward' : ''}.${roughness.length > 0 ? ' Roughness symbols are in µm.' : ''}`,
        `Ajustes según ISO 286, en todo el asiento${inch ? '; los límites convertidos se redondean hacia dentro' : ''}.${roughness.length > 0 ? ' Los símbolos de rugosidad van en µm.' : ''}`,
      ),
    inch &&
      metric.length > 0 &&
      `${say('The fits in millimetres', 'Los ajustes en milímetros')}: ${metric.join('; ')}.`,
    fits.some(({ upper }) => upper === undefined) &&
      say(
        'Where a class has no deviations, take them from the standard.',
        'Si una clase no lleva desviaciones, tómelas de la norma.',
      ),
    isInchSize(diameter) &&
      `${labelOf(fitted(diameter, undefined, style))} ${say('is a shaft of', 'es un eje de')} ${inchFraction(diameter)} in.`,
    // Else an inch bore's odd millimetres look like a slip of the pen.
    !inch &&
      isInchSize(diameter) &&
      hub !== undefined &&
      !hub.hollowShaft &&
      !Number.isInteger(hub.bore) &&
      `${labelOf(fitted(hub.bore, undefined, style))} ${say('is a bore of', 'es un agujero de')} ${plain(hub.bore, { ...style, system: 'inch' }).figure} in.`,
  ];
}

function hubNotes(facts: WorkshopFacts): (string | false)[] {
  const { geometry, result, style, say, stated } = facts;
  const { hub } = geometry;
  if (!hub)
    return [say('Each shaft reaches the middle of the coupling.', 'Cada eje llega hasta la mitad del acoplamiento.')];
  if (hub.hollowShaft) {
    return [
      hub.contact
        ? say(
            "Centre the contact length under the disc's loaded length. Relieve the bore beside it, so that the shafts touch nowhere else under the disc; the relief's depth is the designer's.",
            'Centre la longitud de contacto bajo la longitud portante del disco. Desahogue el agujero a sus lados, para que los ejes no se toquen en otro punto bajo el disco; la profundidad la decide el proyectista.',
          )
        : say(
            "The contact length is not known, so neither it nor its relief is drawn. Ask the disc's maker.",
            'Se desconoce la longitud de contacto, y no se dibujan ni ella ni su desahogo. Consulte al fabricante del disco.',
          ),
    ];
  }
  const { span, broken, outerDiameter, length, centring, lacksRoomForSeat } = hubPlanOf(facts, hub);
  const [seat, overlongPack] = [facts.value('centringSeatLength'), overlongPackOf(facts, hub)].map((size) =>
    size === undefined ? undefined : labelOf(least(size, style)),
  );
  return [
    outerDiameter
      ? broken.outer &&
        say(
          `The hub is broken off short of its ${labelOf(outerDiameter)}`,
          `El cubo se interrumpe antes de su ${labelOf(outerDiameter)}`,
        ).replace(/\.?$/, '.')
      : say(
          'The calculation gives no outer diameter for the hub. Do not make it until one has been checked.',
          'El cálculo no da el diámetro exterior del cubo. No lo fabrique hasta haber comprobado uno.',
        ),
    length
      ? broken.left &&
        say(
          `The hub is broken off short of its length of ${labelOf(length)}`,
          `El cubo se interrumpe antes de su longitud de ${labelOf(length)}`,
        ).replace(/\.?$/, '.')
      : say('The calculation gives no length for the hub.', 'El cálculo no da la longitud del cubo.'),
    centring !== undefined &&
      (centring[0] < span[0]
        ? say(
            "The centring seat reaches past the calculated length of the hub. Its fit and its outside are the designer's.",
            'El asiento de centrado sobresale de la longitud calculada del cubo. Su ajuste y su exterior los decide el proyectista.',
          )
        : say(
            "The centring seat's fit is the designer's.",
            'El ajuste del asiento de centrado lo decide el proyectista.',
          )),
    !centring &&
      seat !== undefined &&
      (lacksRoomForSeat
        ? say(
            `The centring seat (${seat}) does not fit beside the part as it lies in the given hub, and is not drawn. Lengthen the hub on that side, or centre it by other means.`,
            `El asiento de centrado (${seat}) no cabe junto a la pieza tal como queda en el cubo indicado, y no se dibuja. Alargue el cubo por ese lado o céntrelo por otro medio.`,
          )
        : say(
            `The centring seat (${seat}) is not drawn: its place is the designer's.`,
            `El asiento de centrado (${seat}) no se dibuja: su posición la decide el proyectista.`,
          )),
    overlongPack !== undefined &&
      say(
        `The pack stands out of a hub of this length. To house all of it, the bore needs a depth of ${overlongPack}`,
        `El paquete sobresale de un cubo de esta longitud. Para alojarlo entero, el agujero necesita una profundidad de ${overlongPack}`,
      ),
    KIND_TRAITS[result.part.kind].pressedByFlange === true &&
      say(
        "The pack needs a fixed stop and a pressure flange. Their sizes, the bolt circle and the tapped holes are the designer's.",
        'El paquete necesita un tope fijo y una brida de apriete. Sus medidas, el círculo de tornillos y los taladros roscados los decide el proyectista.',
      ),
    stated('hub.blindBore') === true &&
      say('The bore is blind; its bottom is not drawn.', 'El agujero es ciego; su fondo no se dibuja.'),
  ];
}
