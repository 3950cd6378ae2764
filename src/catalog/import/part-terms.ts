import type { Term } from '../../tables/table-reading';
import { KIND_TRAITS } from '../kinds';
import { matchKey } from '../../text/matching';
import { DRAWING_PREFIX, type Kind, KINDS } from '../part';
import { CUSTOM_PREFIX } from '../part-custom';
import { KIND_LABELS, PART_FIELDS } from '../part-fields';

const MOST = 'max maximum maximo maxima maximal maximale maximales';
const RATED = `${MOST} rated nominal transmissible transmittable transmitted transferable transmisible admisible permissible ubertragbar ubertragbares ubertragbare zulassiges zulassige zul capacity trasmissibile trasmesso transmitido massimo massima nominale`;
const OF_SCREWS = 'clamping locking tightening tensioning fijacion apriete serraggio socket cap';
const QUALIFIERS: Record<string, string> = {
  torque: RATED,
  axialForce: RATED,
  shaftPressure: `${MOST} shaft eje welle albero`,
  hubPressure: `${MOST} hub cubo nabe mozzo`,
  tighteningTorque: `${MOST} screw screws bolt bolts tornillo tornillos schrauben spannschrauben clamping locking vite viti nut`,
  maxBendingMoment: RATED,
  maxSpeed: `${RATED} operating`,
  screwSize: OF_SCREWS,
  screwCount: OF_SCREWS,
  mass: 'approx aprox shipping ship net neto unit',
};
const countOf = (things: string): string =>
  things
    .split('|')
    .flatMap((thing) =>
      'number|no|n|num|qty|quantity|numero|cantidad|anzahl|nr|stuck|quantita'
        .split('|')
        .map((count) => `${count} ${thing}`),
    )
    .join('|');
const pressureOn = (places: string): string =>
  'pressure|surface pressure|contact pressure|presion|presion superficial|presion de contacto|pressung|flachenpressung|druck|pressione|pressione superficiale|pressioni superficiali|surface pressure between clamping set|contact pressures|presiones superficiales'
    .split('|')
    .flatMap((pressure) => places.split('|').map((place) => `${pressure} ${place}`))
    .join('|');
const atMaxBending = (pressures: string): string =>
  pressures
    .split('|')
    .flatMap((pressure) =>
      'Mb max|bei Mb max|con Mb max|a Mb max|with Mb max|max bending|under bending|con flexion|con flexion maxima|bei biegung|bei max biegemoment'
        .split('|')
        .map((load) => `${pressure} ${load}`),
    )
    .join('|');
const temperature = (ends: string): string =>
  ends
    .split('|')
    .flatMap((end) =>
      'temperature|temp|operating temperature|temperatura|temperatura de servicio|temperatura de trabajo|temperatur|betriebstemperatur|einsatztemperatur'
        .split('|')
        .map((name) => `${end} ${name}`),
    )
    .join('|');
const SHAFT =
  'shaft diameter|shaft|shaft size|diametro del eje|eje|wellendurchmesser|welle|durchmesser welle|albero|diametro albero';

/** By field: its headings in English, Spanish, German and Italian, the surest first; then the makers' symbols. */
const HEADINGS: Record<string, [names: string, symbols?: string]> = {
  reference: [
    'referencia|ref|referenz|part number|part no|part #|model|modelo|model no|model number|modell|designation|designacion|denominacion|bezeichnung|artikelnummer|artikel nr|art nr|art no|article number|article|articulo|artikel|bestellnummer|bestell nr|order number|order no|catalog number|catalogue number|code|codigo|sku|part|pieza|item no|item number|bez|sachnummer|materialnummer|codice|ordering code|sigla|articolo',
  ],
  maker: ['manufacturer|brand|make|marca|hersteller|marke|produttore|costruttore'],
  series: ['baureihe|reihe|family|familia|gama|serie'],
  kind: ['kind of part|bauart|type|tipo|typ'],
  method: ['metodo|methode|verfahren'],
  innerDiameter: [
    'inside diameter|internal diameter|bore|bore diameter|diametro interno|agujero|innendurchmesser|bohrung|bohrungsdurchmesser|inner dia|diametro int',
    'd di ID',
  ],
  outerDiameter: [
    'outside diameter|external diameter|diametro externo|aussendurchmesser|outer dia|diametro ext|diametro esterno',
    'D Da De OD',
  ],
  flangeDiameter: ['flange|brida|flanschdurchmesser', 'D1'],
  length: [
    'total length|width|overall width|total width|longitud|long|largo|ancho|anchura|ancho total|lange|gesamtlange|breite|gesamtbreite|lunghezza|lunghezza totale|larghezza|larghezza totale|einbaulange',
    'L Lt Ls Ltot Lges',
  ],
  loadLength: [
    'bearing length|load bearing length|load bearing width|contact length|clamping length|longitud de carga|longitud de apoyo|longitud de contacto|tragende lange|tragende breite|traglange|lunghezza di contatto',
    'L1 l',
  ],
  torque: [
    'torque|par|par de torsion|par torsor|momento torsor|momento de torsion|par de giro|drehmoment|moment|torsionsmoment|coppia|momento torcente|momento',
    'M Mt Md Mmax Mtmax T Tmax Tn Mn Tt Tzul Mzul',
  ],
  axialForce: [
    'axial force|axial load|thrust|axial thrust|fuerza axial|carga axial|empuje axial|esfuerzo axial|axialkraft|axiallast|forza assiale|f axial|axial|carico assiale|spinta assiale|axiale kraft',
    'F Fa Fax Fass Faxmax Fmax Famax Pax Th',
  ],
  shaftPressure: [`${pressureOn('shaft|eje|welle|albero')}|wellenpressung`, 'pW Pa Ps p'],
  hubPressure: [`${pressureOn('hub|cubo|nabe|moyu|mozzo')}|nabenpressung`, "pN Pm Ph p' p"],
  tighteningTorque: [
    'install torque|installation torque|screw torque|bolt torque|screw tightening torque|wrench torque|par de apriete de los tornillos|par de los tornillos|apriete|momento de apriete|anzugsmoment|anziehmoment|anziehdrehmoment|anzugsdrehmoment|schraubenanzugsmoment|coppia di serraggio|momento di serraggio|serraggio|tightening moment|locking torque',
    'MA MS TA Ts',
  ],
  preload: [
    'preload force|clamping force|fuerza de precarga|fuerza de apriete|vorspannkraft|spannkraft|precarico',
    'E E1',
  ],
  preload2: ['precarga 2', 'E2'],
  maxBendingMoment: [
    'bending moment|momento flector|momento de flexion|biegemoment|momento flettente',
    'Mb Mbmax Mbzul Mf Mfmax',
  ],
  bendingShare: ['fraccion de flexion|biegeanteil|biegemomentanteil'],
  bendingWeight: ['peso de la flexion|biegegewichtung'],
  shaftPressureAtMaxBending: [atMaxBending(`pW|${pressureOn('shaft|eje|welle')}|wellenpressung`)],
  hubPressureAtMaxBending: [atMaxBending(`pN|${pressureOn('hub|cubo|nabe')}|nabenpressung`)],
  keywayFactor: ['factor de chavetero|coeficiente de chavetero|nutfaktor|passfedernutfaktor'],
  maxSpeed: [
    'speed|rpm|speed limit|velocidad|velocidad de giro|drehzahl|hochstdrehzahl|grenzdrehzahl|velocita',
    'nmax nzul',
  ],
  minTemperature: [temperature('min|minimum|minima|minimale|mindest'), 'Tmin'],
  maxTemperature: [temperature('max|maximum|maxima|maximale|hochst'), 'Tmax'],
  shiftsHub: [
    'hub shifts|hub moves|axial hub movement|desplaza el cubo|desplazamiento del cubo|nabenverschiebung|verschiebt nabe',
  ],
  corrosionResistant: [
    'resistente a la corrosion|stainless|stainless steel|inoxidable|acero inoxidable|korrosionsbestandig|rostfrei|edelstahl',
  ],
  shaftTolerance: ['shaft fit|ajuste del eje|wellentoleranz|toleranz welle|wellenpassung'],
  boreTolerance: [
    'hub tolerance|hub bore tolerance|hub fit|tolerancia del cubo|ajuste del cubo|nabentoleranz|toleranz nabe|bohrungstoleranz|nabenpassung',
  ],
  maxClearance: [
    'maximum clearance|clearance|juego max|juego|holgura maxima|holgura|max spiel|fugespiel|spiel',
    'Cmax Smax',
  ],
  minClearance: ['minimum clearance|juego min|holgura minima|min spiel', 'Cmin Smin'],
  selfCentring: ['self centering|autocentrante|autocentrador|selbstzentrierend'],
  screwSize: [
    'screw|screws|bolt|bolt size|thread|tornillo|tornillos|rosca|metrica|schraube|schrauben|gewinde|schraubengrosse|screws size|spannschrauben|spannschrauben grosse|viti|vite|filetto|filettatura|nut thread|rosca de la tuerca|muttergewinde|screws thread|schrauben gewinde',
    'DG',
  ],
  screwCount: [
    `${countOf('screws|screw|bolts|tornillos|schrauben|spannschrauben|viti')}|schraubenanzahl|schraubenzahl`,
    'Z nSc',
  ],
  mass: ['weight|peso|gewicht|masse|massa|ship wt'],
  basis: ['base|grundlage'],
  source: ['quelle|origen'],
  ratedAs: ['valores de'],
  erpCode: ['erp|erp number|erp no|erp nummer|erp nr|erp artikelnummer|codigo interno|internal code'],
  shaftDiameter: [`${SHAFT}|shaft diameters|solid shaft|eje macizo|diametros de eje|vollwelle`, 'dw ds'],
  unitFactors: [''],
  size: ['tamano|talla|medida|grosse|baugrosse|abmessung|d x D|dxD|grandezza|taglia|misura'],
  remark: [
    'remarks|doubt|doubts|note|notes|comment|comments|observaciones|nota|notas|duda|comentario|comentarios|bemerkung|bemerkungen|anmerkung|hinweis|osservazioni',
  ],
};

const FIELDS: readonly Term[] = [
  ...PART_FIELDS.map(({ name, label, unit }): Term => ({
    field: name,
    label,
    ...(unit && { unit }),
    ...((name === 'reference' || name === 'erpCode') && { isReference: true }),
    ...((name === 'torque' || name === 'axialForce') && { list: 'follows' }),
  })),
  {
    field: 'shaftDiameter',
    label: { en: 'shaft of a shrink disc', es: 'eje de un disco de contracción' },
    unit: 'mm',
    list: 'leads',
  },
  {
    field: 'unitFactors',
    label: { en: 'capacity of several units', es: 'capacidad de varias unidades' },
    holdsNumbers: true,
  },
  { field: 'size', label: { en: 'size, as d × D', es: 'tamaño, como d × D' }, holdsLengths: true },
  { field: 'remark', label: { en: 'remark, shown as a warning', es: 'observación, que se muestra como aviso' } },
];

/** What a column of a maker's table may hold. */
export const PART_TERMS: readonly Term[] = FIELDS.map((term) => {
  const [names = '', symbols = ''] = HEADINGS[term.field] ?? [];
  const qualifiers = QUALIFIERS[term.field]?.split(' ');
  return { ...term, names: names.split('|').filter(Boolean), symbols: symbols.split(' ').filter(Boolean), qualifiers };
});

/** For messages in Spanish, where a field's English name says nothing. */
export function spanishName(field: string): string {
  return FIELDS.find((term) => term.field === field)?.label.es ?? field;
}

/** `drawing.A` and `custom.NAME`. */
export function openTerm(name: string): Term | undefined {
  const prefix = [DRAWING_PREFIX, CUSTOM_PREFIX].find((start) => name.toLowerCase().startsWith(start));
  const own = name.slice(prefix?.length);
  if (prefix === undefined || own === '') return undefined;
  const term = { field: prefix + own, label: { en: own, es: own } };
  return prefix === DRAWING_PREFIX ? { ...term, unit: 'mm' } : { ...term, holdsNumbers: true };
}

const plainKey = (text: string): string => matchKey(text.normalize('NFD').replace(/\p{M}|_/gu, ''));
const KINDS_BY_NAME = new Map(
  KINDS.flatMap((kind) =>
    [kind, KIND_LABELS[kind].es, KIND_TRAITS[kind].german].map((name) => [plainKey(name), kind] as const),
  ),
);

export function kindNamed(name: string): Kind | undefined {
  return KINDS.find((kind) => kind === name) ?? KINDS_BY_NAME.get(plainKey(name));
}
