import type { Quote } from '../quotes/quotes.schemas';
import { dayInWords } from './standing-notices';

/** What a quote is sent with unless its sender writes otherwise, in the quote's language. */
export function coveringLetter(quote: Quote, senderName: string): { subject: string; text: string } {
  const { language, number, revision, title, validUntil, company } = quote;
  const name = `${number ?? ''}${revision > 1 ? ` rev. ${revision}` : ''}`;
  const day = dayInWords(validUntil, language);
  const { word, text } = {
    en: {
      word: 'Quote',
      text: `Hello,\n\nPlease find attached our quote ${name}, which is valid until ${day}.\n\nIf you have any questions, just reply to this message.\n\nKind regards,`,
    },
    es: {
      word: 'Oferta',
      text: `Buenos días:\n\nLe adjuntamos nuestra oferta ${name}, válida hasta el ${day}.\n\nSi tiene alguna duda, responda a este mensaje.\n\nAtentamente,`,
    },
  }[language];
  return {
    subject: [...[`${word} ${name}`, title].filter(Boolean).join(' · ')].slice(0, 180).join(''),
    text: [text, senderName, company.name].filter(Boolean).join('\n'),
  };
}
