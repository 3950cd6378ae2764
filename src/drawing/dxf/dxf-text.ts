/** The longest value that every reader takes, in bytes. */
const LONGEST_VALUE = 255;
const ELLIPSIS = '...';

/** Text as a TEXT entity holds it: one line, in which nothing is a code. */
export function plainText(text: string): string {
  const characters = [...withoutCodes(text)].map((character) => (character === '^' ? '^ ' : character));
  const whole = characters.join('');
  if (Buffer.byteLength(whole) <= LONGEST_VALUE) return whole;
  let kept = '';
  for (const character of characters) {
    if (Buffer.byteLength(kept + character + ELLIPSIS) > LONGEST_VALUE) break;
    kept += character;
  }
  return kept + ELLIPSIS;
}

/** Text as part of a dimension's label, where braces, backslashes and `<>` are codes too. */
export function labelText(text: string): string {
  return plainText(text)
    .replace(/[\\{}]/g, '\\$&')
    .replaceAll('<>', '< >');
}

function withoutCodes(text: string): string {
  return (
    text
      .normalize('NFC')
      .replace(/[\p{Cc}\s]/gu, ' ')
      .replace(/[\p{Cf}\p{Cs}]/gu, '')
      // Readers agree on no escape for %%c, %<field>%, \U+00D8 or \P, but a space breaks each code in all of them.
      .replace(/%(?=[%<])|\\(?=[UuMm]\+|[P~])|\{(?=\\[fHC])/g, '$& ')
  );
}
