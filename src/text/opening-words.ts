const LONGEST = 60;

/** The start of a message, as a title for an entry that has no other. Its values are left out. */
export function openingWords(message: string): string {
  const plain = message.replace(/\{[^{}]*\}/g, '…');
  return plain.length <= LONGEST ? plain : `${plain.slice(0, LONGEST).replace(/[\s,.:;…]*\s\S*$/, '')}…`;
}
