import type { Kind } from '../../catalog/part';
import { KIND_LABELS } from '../../catalog/part-fields';
import type { Language, Localized } from '../../text/language';

type Words = Record<string, [en: string, es: string]>;

const FIELDS: Words = {
  value: ['Value', 'Valor'],
  unit: ['Unit', 'Unidad'],
  label: ['Label', 'Nombre'],
  title: ['Title', 'Título'],
  symbol: ['Symbol', 'Símbolo'],
  round: ['Rounding', 'Redondeo'],
  percent: ['Shown as a percentage', 'Se muestra como porcentaje'],
  source: ['Source', 'Fuente'],
  note: ['Note', 'Nota'],
  help: ['Help', 'Ayuda'],
  formula: ['Formula', 'Fórmula'],
  arguments: ['Arguments', 'Argumentos'],
  sentence: ['What it says', 'Lo que dice'],
  when: ['Applies when', 'Se aplica cuando'],
  require: ['What must hold', 'Lo que debe cumplirse'],
  severity: ['If it does not hold', 'Si no se cumple'],
  name: ['Name', 'Nombre'],
  id: ['Identifier', 'Identificador'],
  message: ['Message', 'Mensaje'],
  shows: ['Comparison shown', 'Comparación mostrada'],
  actual: ['value', 'valor'],
  relation: ['relation', 'relación'],
  limit: ['limit', 'límite'],
  covers: ['Stands in for', 'Sustituye a'],
  keywords: ['Keywords', 'Palabras clave'],
  stage: ['On the mounting record', 'En el registro de montaje'],
  topic: ['Topic', 'Tema'],
  of: ['Belongs to', 'Pertenece a'],
  type: ['Type', 'Tipo'],
  role: ['Role', 'Papel'],
  options: ['Options', 'Opciones'],
  min: ['Least value', 'Valor mínimo'],
  max: ['Greatest value', 'Valor máximo'],
  weight: ['Weight', 'Peso'],
  score: ['Score', 'Puntuación'],
  maxCount: ['Most units tried', 'Máximo de unidades que se prueban'],
  minRatio: ['Least ratio tried', 'Proporción mínima que se prueba'],
  maxRatio: ['Greatest ratio tried', 'Proporción máxima que se prueba'],
  sets: ['Setting', 'Ajuste'],
  gives: ['Values that the settings make equal to', 'Valores que los ajustes igualan a'],
  ratio: ['the ratio', 'la proporción'],
  one: ['1', '1'],
  size: ['By size', 'Por tamaño'],
  margin: ['By margin', 'Por margen'],
  assembly: ['By assembly', 'Por montaje'],
  price: ['By price', 'Por precio'],
  request: ['Inquiry', 'Consulta'],
  expect: ['Expected', 'Resultado esperado'],
  printed: ["Maker's printed figure", 'Cifra impresa por el fabricante'],
  verdict: ['verdict', 'veredicto'],
  notPassing: ['findings', 'hallazgos'],
  values: ['values', 'valores'],
  column: ['Column', 'Columna'],
  row: ['Row', 'Fila'],
  order: ['Order', 'Orden'],
  columnOrder: ['Order of columns', 'Orden de las columnas'],
  rowOrder: ['Order of rows', 'Orden de las filas'],
  en: ['English', 'inglés'],
  es: ['Spanish', 'español'],
};

const CHOICES: Words = {
  up: ['up', 'hacia arriba'],
  down: ['down', 'hacia abajo'],
  nearest: ['to the nearest', 'al más próximo'],
  exact: ['none', 'ninguno'],
  application: ['the application', 'la aplicación'],
  part: ['the part', 'la pieza'],
  number: ['number', 'número'],
  text: ['text', 'texto'],
  boolean: ['yes or no', 'sí o no'],
  true: ['yes', 'sí'],
  false: ['no', 'no'],
  assumption: ['assumption', 'supuesto'],
  design: ['design', 'diseño'],
  mounting: ['mounting', 'montaje'],
  'not-checked': ['not checked', 'sin comprobar'],
  measuring: ['measuring', 'medición'],
  lubrication: ['lubrication', 'lubricación'],
  fitting: ['fitting', 'colocación'],
  tightening: ['tightening', 'apriete'],
  release: ['release', 'desmontaje'],
  key: ['key', 'clave'],
  above: ['start of a range', 'inicio de un intervalo'],
  upTo: ['end of a range', 'final de un intervalo'],
  aliases: ['other names', 'otros nombres'],
  pass: ['pass', 'válido'],
  review: ['review', 'revisar'],
  incomplete: ['incomplete', 'incompleto'],
  unknown: ['unknown', 'desconocido'],
  fail: ['fail', 'no válido'],
};

const TITLES: Words = {
  'search.considers': ['Kinds of part that are searched', 'Tipos de pieza que se buscan'],
  'search.diameterTolerance': ['Tolerance on diameter in a search', 'Tolerancia de diámetro en la búsqueda'],
  'search.ratioStep': ['Step of ratio in a search', 'Paso de la proporción en la búsqueda'],
  'ranking.rated': ['Parts that count as rated', 'Piezas que cuentan como valoradas'],
  'ranking.unrated': ['Order of parts with no rating', 'Orden de las piezas sin valores nominales'],
  'ranking.orders': ['Orders of candidates', 'Órdenes de los candidatos'],
  sources: ['Order of the sources', 'Orden de las fuentes'],
  inputs: ['Order of the inputs', 'Orden de los datos'],
  parameters: ['Order of the parameters', 'Orden de los parámetros'],
  tables: ['Order of the tables', 'Orden de las tablas'],
  formulas: ['Order of the formulas', 'Orden de las fórmulas'],
  rules: ['Order of the rules', 'Orden de las reglas'],
  requirements: ['Order of the requirements', 'Orden de los requisitos'],
  advice: ['Order of the advice', 'Orden de los consejos'],
  weights: ['Order of the weights', 'Orden de los pesos'],
  plans: ['Order of the search plans', 'Orden de los planes de búsqueda'],
  scenarios: ['Order of the scenarios', 'Orden de los escenarios'],
};

/** What one entry of each section is. */
export const SECTION_LABELS: Record<string, Localized> = {
  sources: { en: 'Source', es: 'Fuente' },
  inputs: { en: 'Input', es: 'Dato' },
  parameters: { en: 'Limit or constant', es: 'Límite o constante' },
  tables: { en: 'Table', es: 'Tabla' },
  formulas: { en: 'Formula', es: 'Fórmula' },
  rules: { en: 'Rule', es: 'Regla' },
  requirements: { en: 'Requirement', es: 'Requisito' },
  advice: { en: 'Advice', es: 'Consejo' },
  weights: { en: 'Ranking weight', es: 'Peso de la clasificación' },
  ranking: { en: 'Ranking', es: 'Clasificación' },
  plans: { en: 'Search plan', es: 'Plan de búsqueda' },
  search: { en: 'Search', es: 'Búsqueda' },
  scenarios: { en: 'Scenario', es: 'Escenario' },
};

function worded(words: Words, key: string, language: Language): string {
  return Object.hasOwn(words, key) ? words[key][language === 'en' ? 0 : 1] : key;
}

export function fieldLabel(field: string, language: Language): string {
  return worded(FIELDS, field, language);
}

export function knownFieldLabel(field: string, language: Language): string | undefined {
  return Object.hasOwn(FIELDS, field) ? fieldLabel(field, language) : undefined;
}

export function choiceLabel(choice: string, language: Language): string {
  return worded(CHOICES, choice, language);
}

/** For a field of the search or the ranking, and for the order of a section. */
export function settingTitle(path: string, language: Language): string {
  return worded(TITLES, path, language);
}

export function planTitle(kind: Kind, language: Language): string {
  return `${{ en: 'Search', es: 'Búsqueda' }[language]}: ${KIND_LABELS[kind][language]}`;
}
