import { whyNot, type WhyNotResult } from '../../solver/questions/why-not';
import { APPLICATION_FLAGS, FILTER_FLAGS, type Flag } from '../arguments/flags';
import type { Question } from './question';
import { JUDGEMENTS, partText } from '../arguments/command-words';
import { writeCoverage, writeFindings, writeNeeds } from './print-findings';
import { writeFixes } from './print-fixes';

const PART_FLAG: Flag = {
  names: ['part'],
  path: 'part',
  value: 'reference',
  description: { en: 'in place of PART, as for check', es: 'en vez de PART, como en check' },
};

export const whyNotQuestion: Question<WhyNotResult> = {
  name: 'why-not',
  summary: {
    en: 'Say why a part is not offered, and what would admit it.',
    es: 'Explica por qué no se ofrece una pieza y qué cambio la admitiría.',
  },
  examples: [
    'hubfit why-not "RfN 7012 50x80" --shaft 50 --torque 2000 --hub-material Ck45',
    'hubfit why-not "RfN 7012 55x85" request.json',
  ],
  subject: { name: 'PART', path: 'part', description: { en: 'a part of the catalogue', es: 'una pieza del catálogo' } },
  flags: [PART_FLAG, ...APPLICATION_FLAGS, ...FILTER_FLAGS],
  emptyRequest: { application: {} },
  answer: whyNot,
  write({ reference, part, message, offered, verdict, reasons, fixes, coverage }, page) {
    page.heading(`${reference}: ${message}`, offered ? JUDGEMENTS[verdict].tone : 'red');
    page.line(partText(part, page.style));
    if (offered) page.line(`${page.say({ en: 'Verdict', es: 'Dictamen' })}: ${page.say(JUDGEMENTS[verdict])}`);
    writeFindings(reasons, page);
    if (offered) writeNeeds([...new Set(reasons.flatMap(({ needs }) => needs))], page);
    const title = offered
      ? { en: 'Any one of these would better its verdict', es: 'Cualquiera de estos cambios mejoraría su dictamen' }
      : { en: 'Any one of these would admit it', es: 'Cualquiera de estos cambios la admitiría' };
    writeFixes(title, fixes, page);
    if (offered) writeCoverage(coverage, page);
  },
};
