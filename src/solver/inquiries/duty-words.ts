import type { RulebookDocument } from '../../rulebook/rulebook-document';
import { unaccented } from '../../text/unaccented';

/** A row of the rulebook's table of service factors. */
export interface Duty {
  value: number;
  en: string;
  es: string;
}

/** Other ways to say a duty, by the words of the shipped table. What each is worth is the table's to say. */
const SAID_AS: Record<string, RegExp> = {
  'smooth running':
    /^(?:smooth|uniform|steady|(?:no|without) shocks?|suave|uniforme|sin (?:choques|golpes)|gleich(?:ma(?:e)?ssig|fo(?:e)?rmig)(?:er?)?|stossfrei|(?:ohne|keine) stoe?sse)$/,
  'moderate shocks':
    /^(?:(?:moderate|medium) (?:shocks?|impacts?)|(?:choques?|golpes?|impactos?) (?:moderados?|medios?)|(?:mittlere|mae?ssige) stoe?sse)$/,
  'frequent starts': /^(?:frequent start(?:s|ing)|hae?ufige (?:anlae?ufe|starts))$/,
  'heavy shocks':
    /^(?:(?:heavy|severe|strong) (?:shocks?|impacts?)|(?:choques?|golpes?|impactos?) (?:fuertes?|severos?)|fuertes (?:choques|golpes|impactos)|(?:starke|schwere|heftige) stoe?sse)$/,
  reversing: /^(?:reversing|reversible|reversals|inversion(?:es)? de (?:giro|marcha)|reversier(?:end|betrieb))$/,
};
const FILLER = /\b(?:with|con|mit|load(?:s|ing)?|duty|operation|carga|servicio|betrieb|lauf)\b/g;
const CLAUSE_END = /[,;:./+&()]| - | (?:and|or|y|o|e|und|oder) /;
/** Words for a load that is not steady. */
const ROUGH = new RegExp(
  [
    'shock|\\bimpact|\\bjolts?\\b|\\bjerk|\\brevers(?:ing|ib|al|es)|pulsa[tn]|fluctua|intermit+ent|frequent start|start.?stop|\\binching\\b|\\bjogging\\b',
    '(?:heavy|severe|medium|moderate|extreme).(?:duty|service)|choque|\\bgolpe|sacudida|inversion(?:es)? del? (?:giro|marcha|sentido)',
    'arranques|(?:servicio|trabajo) (?:muy )?(?:pesado|duro|severo)|stoe?ss|reversier|wechsel(?:last|nd)|schwellend|schwer(?:last|er betrieb|anlauf)',
    'hae?ufige (?:anl|start)|\\bchocs?\\b|\\burti\\b|^(?:very |muy |sehr )?(?:heavy|severe|harsh|pesad[oa]|sever[oa]|schwer)$',
  ].join('|'),
);
/** A remark that gives a factor or a peak of its own: "SF 2", "picos de 9000 Nm". */
const FIGURED =
  /(?:(?:service|application) factor|factor de (?:servicio|aplicacion)|(?:betriebs|anwendungs)faktor)(?: of| de| von)?[ :=≥>]*[1-9]\b|\b(?:sf|fs)[ :=≥>]+[1-9]\b|(?:\b(?:peaks?|picos?|puntas?)\b|spitze)[^\d;]{0,20}\d[\d.,]* ?k?n[ ·.]?m\b|\d ?k?n[ ·.]?m (?:de )?(?:peak|pico|punta|spitze)/;
const DENIED = /^(?:no|non|not|without|sin|ohne|keine?)[ -]\S+$|^\S+(?:frei|[ -]free)$/;

export function dutiesOf({ tables }: Pick<RulebookDocument, 'tables'>): Duty[] {
  const rows = tables.find(({ name }) => name === 'serviceFactors')?.rows ?? [];
  return rows.flatMap(({ value, en, es }) =>
    typeof value === 'number' ? { value, en: String(en ?? ''), es: String(es ?? en ?? '') } : [],
  );
}

function clausesOf(text: string): string[] {
  return unaccented(text)
    .split(CLAUSE_END)
    .map((clause) => clause.trim())
    .filter(Boolean);
}

const bare = (clause: string): string => clause.replace(FILLER, '').replace(/ +/g, ' ').trim();

/** Reads a text's duty as a service factor. It is `unclear` when it speaks of one that the table does not settle. */
export function dutyReader(duties: readonly Duty[]): (text: string) => number | 'unclear' | undefined {
  const factors = new Map<string, number>();
  for (const { value, en, es } of duties) {
    // After the colon come examples of machines, whose names alone do not state a duty.
    for (const phrase of [en, es].flatMap((label) => clausesOf(label.split(':')[0])).map(bare))
      if (phrase !== '') factors.set(phrase, Math.max(value, factors.get(phrase) ?? 0));
  }
  const factorOf = (phrase: string): number | undefined =>
    factors.get(phrase) ?? factors.get(Object.keys(SAID_AS).find((known) => SAID_AS[known].test(phrase)) ?? '');
  return (text) => {
    if (FIGURED.test(unaccented(text))) return 'unclear';
    let greatest: number | undefined;
    for (const clause of clausesOf(text)) {
      const factor = factorOf(bare(clause));
      if (factor !== undefined) greatest = Math.max(factor, greatest ?? 0);
      else if (ROUGH.test(clause) && !DENIED.test(bare(clause))) return 'unclear';
    }
    return greatest;
  };
}
