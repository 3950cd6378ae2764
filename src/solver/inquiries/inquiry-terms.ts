import type { Term } from '../../tables/table-reading';
import { matchKey } from '../../text/matching';
import { APPLICATION_FIELDS, type InputField } from '../../rulebook/application-fields';
import { customApplicationFields, type CustomInput } from '../../rulebook/added-inputs';

/** Every way of putting the words together. Their order in a heading does not matter. */
function combined(...groups: string[]): string[] {
  return groups
    .map((group) => group.split('|'))
    .reduce((phrases, words) => phrases.flatMap((phrase) => words.map((word) => `${phrase} ${word}`.trim())));
}

const SHAFT = 'shaft|eje|arbol|welle|wellen';
const HUB = 'hub|cubo|moyu|nabe|naben';
const DIAMETER = 'diameter|dia|diam|diametro|durchmesser';
const OUTER = 'outer|outside|external|ext|exterior|externo|aussen';
const INNER = 'inner|inside|internal|int|interior|interno|innen';
const LENGTH = 'length|longitud|largo|lange';
const WIDTH = 'width|ancho|anchura|breite';
const MATERIAL = 'material|mat|werkstoff';
const YIELD = 'yield|yield strength|yield point|yield stress|limite elastico|streckgrenze|dehngrenze|Re|Rp0.2|Rp02';
const LEAST = 'min|minimum|minimo|smallest|mindest';
const MOST = 'max|maximum|maximo|maxima|maximal|maximale|maximales|maximaler';
const DUTY = `|${MOST}|peak|nominal|rated|required|operating|design|pico|punta|requerido|requerida|nenn|spitzen|betriebs`;
const WHEEL =
  'drum|pulley|sprocket|gear|wheel|pitch|machine|tambor|polea|pinon|engranaje|rueda|primitivo|trommel|scheiben|riemenscheiben|teilkreis|wirk';
const TENSION = 'tension|belt tension|tension banda|tension correa|fuerza';
const TEMPERATURE = combined(
  '|operating|ambient|working|servicio|trabajo|ambiente|betriebs|umgebungs',
  'temperature|temp|temperatura|temperatur',
);

/** Motor speed and motor torque are left to a person: a gearbox may stand between the motor and the hub. */
const NAMES: Partial<Record<string, string[]>> = {
  connection: ['connection type', 'tipo de union', 'verbindung', 'verbindungsart'],
  'load.torque': combined(DUTY, 'torque|par|par torsor|momento torsor|par de torsion|torsional moment|drehmoment'),
  'load.power': combined('|motor|drive|rated|nominal|antriebs|nenn', 'power|potencia|leistung'),
  'load.speed': [
    ...combined(`|${SHAFT}|operating|rotational|nominal|nenn`, 'speed|rpm|velocidad|drehzahl'),
    ...combined('velocidad de giro|revoluciones|revolutions'),
  ],
  'load.axialForce': [
    ...combined(DUTY, 'axial force|axial load|axial thrust|thrust|thrust load|axial'),
    ...combined(DUTY, 'fuerza axial|carga axial|esfuerzo axial|empuje axial|empuje|axialkraft|axiallast'),
  ],
  'load.radialForce': [
    ...combined(DUTY, 'radial force|radial load|radial|overhung load|side load'),
    ...combined(DUTY, 'fuerza radial|carga radial|esfuerzo radial|radialkraft|radiallast|querkraft'),
  ],
  'load.bendingMoment': combined(DUTY, 'bending moment|bending|momento flector|momento de flexion|flexion|biegemoment'),
  'load.serviceFactor': combined(
    'application factor|shock factor|duty factor|coeficiente de servicio|betriebsfaktor|anwendungsfaktor|stossfaktor',
  ),
  'load.safetyFactor': combined('factor of safety|coeficiente de seguridad|sicherheitsfaktor|sicherheitsbeiwert'),
  'load.cycles': combined('cycles|ciclos|spannzyklen|zyklen'),
  'machine.type': combined(
    'type of machine|drive element|tipo de maquina|maschine|maschinentyp|maschinenart|antriebselement',
  ),
  'machine.diameter': [...combined(WHEEL, DIAMETER), ...combined('PCD|pitch circle diameter')],
  'machine.tightTension': [
    ...combined('tight|tight side|ramal tenso|lado tenso', `${TENSION}|`),
    ...combined('trumkraft|gurtzug|tension|belt tension', 'T1|F1'),
    ...combined('lasttrum|zugtrum|auflaufend', 'kraft|gurtzug|'),
  ],
  'machine.slackTension': [
    ...combined('slack|slack side|ramal flojo|lado flojo', `${TENSION}|`),
    ...combined('trumkraft|gurtzug|tension|belt tension', 'T2|F2'),
    ...combined('leertrum|ablaufend', 'kraft|gurtzug|'),
  ],
  'machine.wrapAngle': combined(
    'wrap|belt wrap|arc of contact|abrazamiento|arco de contacto|umschlingung|umschlingungswinkel',
  ),
  'machine.helixAngle': combined('helix|schragungswinkel'),
  'machine.torqueArm': combined('torque arm length|reaction arm|brazo de par|drehmomentstutze|lange drehmomentstutze'),
  'machine.mass': [
    ...combined('mass|masa'),
    ...combined('machine|drum|pulley|wheel|rotor|gearbox|maquina|tambor|polea|rueda|reductor', 'mass|weight|masa|peso'),
    ...combined('maschinen|trommel|scheiben|rad|rotor|getriebe', 'masse|gewicht'),
  ],
  'machine.offset': combined('offset|force offset|load offset|voladizo|descentramiento|versatz|kraftversatz'),
  'machine.bearingDistance': combined(
    'bearing distance|distance to bearing|distancia al apoyo|distancia al cojinete|abstand zum lager|abstand nabe lager',
  ),
  // "Lagerabstand" is nearly always between the two bearings.
  'machine.bearingSpan': combined(
    'bearing span|span|bearing centres|bearing centers|distance between bearings|distancia entre apoyos|distancia entre cojinetes|lagerabstand|lagermittenabstand|stutzweite',
  ),
  'machine.hubShare': combined('hub share|end disc share|fraccion del momento|momentenanteil|bodenanteil'),
  'machine.inertia': combined(
    'inertia|mass moment of inertia|inercia|tragheitsmoment|massentragheitsmoment|massentragheit',
  ),
  'machine.startTime': combined(
    'start time|start-up time|run-up time|acceleration time|tiempo de aceleracion|anlaufzeit|hochlaufzeit|beschleunigungszeit',
  ),
  'shaft.measuredDiameter': combined(`${SHAFT}|`, 'measured|actual|medido|real|gemessen|gemessener|ist', DIAMETER),
  'shaft.bendingMoment': combined(SHAFT, 'bending moment|momento flector|biegemoment'),
  'shaft.keyway': combined(`|${SHAFT}`, 'keyway|keyseat|keyed|chavetero|passfedernut|nut'),
  'environment.minTemperature': combined(`${LEAST}|minima|minimal|minimale|lowest|tiefst`, TEMPERATURE.join('|')),
  // The rules treat both alike, so one temperature may stand as either.
  'environment.maxTemperature': combined(`${MOST}|highest|hochst|`, TEMPERATURE.join('|')),
  'environment.corrosive': combined(
    'corrosive|corrosion|washdown|corrosive environment|corrosivo|ambiente corrosivo|lavado|korrosiv|korrosion|korrosive umgebung|nassbereich',
  ),
  'shaft.diameter': [
    ...combined(`${SHAFT}|`, `${DIAMETER}|`),
    ...combined(SHAFT, 'size|OD'),
    ...combined(SHAFT, OUTER, DIAMETER),
  ],
  'shaft.minDiameter': combined(SHAFT, LEAST, `${DIAMETER}|`),
  'shaft.maxDiameter': combined(SHAFT, MOST, `${DIAMETER}|`),
  'shaft.bore': [
    ...combined(`${SHAFT}|hollow shaft|eje hueco|hohlwellen`, 'bore|agujero|bohrung'),
    ...combined(SHAFT, INNER, DIAMETER),
  ],
  // A bare "Material" is given to both, so that it is asked about.
  'shaft.material': combined(`${SHAFT}|`, MATERIAL),
  'shaft.yieldStrength': combined(`${SHAFT}|`, YIELD),
  'shaft.allowableShear': combined('allowable shear|allowable shear stress|zulassige schubspannung'),
  'hub.outerDiameter': [...combined(HUB, `${OUTER}|`, DIAMETER), ...combined(HUB, 'OD')],
  'hub.bore': [...combined(HUB, 'bore|agujero|alojamiento|bohrung'), ...combined(HUB, INNER, DIAMETER)],
  'hub.length': combined(HUB, `${LENGTH}|${WIDTH}`),
  'hub.material': combined(`${HUB}|`, MATERIAL),
  'hub.yieldStrength': combined(`${HUB}|`, YIELD),
  'hub.shapeFactor': combined('factor de forma|formfaktor|nabenformfaktor'),
  'hub.axiallyFixed': combined('axially fixed|fijo axialmente|axial fixiert'),
  'hub.blindBore': combined('blind hole|sackloch|sacklochbohrung'),
  'fit.contactLength': combined('kontaktlange|tragende lange'),
  'fit.clearance': combined('holgura|spiel|passungsspiel'),
  'fit.friction': combined(
    'friction coefficient|coeficiente de rozamiento|coeficiente de friccion|friccion|reibwert|reibungszahl',
  ),
  'fit.selfCentring': combined('self centring|self centering|autocentrado|autocentrante|selbstzentrierend'),
  'space.maxDiameter': combined('available|space|disponible|espacio|bauraum|einbau', DIAMETER),
  'space.maxLength': [
    ...combined('available|space|disponible|espacio|bauraum|einbau', LENGTH),
    ...combined(MOST, LENGTH),
  ],
};

const SYMBOLS: Partial<Record<string, string[]>> = {
  'load.torque': ['Mt', 'Md', 'M', 'T', 'Tmax'],
  'load.power': ['P'],
  'load.speed': ['n'],
  'load.axialForce': ['Fa', 'Fax'],
  'load.bendingMoment': ['Mb', 'Mf'],
  'load.radialForce': ['Fr', 'Fq'],
  'machine.tightTension': ['T1'],
  'machine.slackTension': ['T2'],
  'machine.inertia': ['J'],
  'environment.minTemperature': ['Tmin'],
  'environment.maxTemperature': ['T', 'Tmax'],
  'shaft.diameter': ['d', 'dW'],
  'hub.outerDiameter': ['D', 'KA'],
};

const LOAD = /^load\.(?:torque|power|\w+Force|bendingMoment)$/;

/** What a row may say besides its application. */
const CHOICES: readonly Term[] = [
  {
    field: 'filter.makers',
    label: { en: 'only this maker', es: 'solo este fabricante' },
    names: ['maker', 'makers', 'preferred maker', 'fabricante preferido'],
  },
  { field: 'filter.series', label: { en: 'only this series', es: 'solo esta serie' }, names: ['series'] },
  { field: 'filter.kinds', label: { en: 'only this kind', es: 'solo este tipo' }, names: ['kind', 'kinds'] },
  { field: 'rankBy', label: { en: 'rank by', es: 'ordenar por' } },
];

export function inquiryFields(inputs: readonly CustomInput[]): InputField[] {
  return [...APPLICATION_FIELDS, ...customApplicationFields(inputs)];
}

/** The fields that a column of inquiries may hold, with those that the rulebook adds. */
export function inquiryTerms(inputs: readonly CustomInput[]): Term[] {
  // A heading that names an input which the rulebook adds stays that input's.
  const taken = new Set(
    inputs.flatMap(({ name, of, label }) => (of === 'application' ? [name, label.en, label.es].map(matchKey) : [])),
  );
  const terms = inquiryFields(inputs).map(({ name, label, type, unit = '1', percent }): Term => {
    const ownName = name.startsWith('custom.') ? [name.slice('custom.'.length)] : [];
    return {
      field: name,
      label,
      ...(type === 'number' && { unit: percent ? '%' : unit, mayBeSplit: true, isLoad: LOAD.test(name) }),
      names: [
        ...(NAMES[name]?.filter((heading) => !taken.has(matchKey(heading))) ?? ownName),
        `application.${name}`,
      ].filter(Boolean),
      symbols: SYMBOLS[name],
    };
  });
  return [...terms, ...CHOICES];
}
