import addressparser from 'nodemailer/lib/addressparser';

export interface Mailbox {
  name: string;
  address: string;
}

// No quotes, comments, routes or groups, nor the % and ! by which old relays forward: nothing that reads as two.
const ATOM = String.raw`[\p{L}\p{N}#$&'*+/=^_{}~-]+`;
const LABEL = String.raw`[\p{L}\p{N}-]+`;
const ADDRESS = new RegExp(String.raw`^${ATOM}(\.${ATOM})*@${LABEL}(\.${LABEL})*$`, 'u');

/** Whether the text is one bare address, and nothing else. */
export function isAddress(text: string): boolean {
  return text.length <= 254 && ADDRESS.test(text);
}

/** The usable addresses in a stored list such as "Purchasing <orders@example.com>; sales@example.com". */
export function mailboxesIn(text: string): Mailbox[] {
  return addressparser(text, { flatten: true })
    .map(({ name, address = '' }) => ({ name, address }))
    .filter(({ address }) => isAddress(address));
}

/** For a header, where a line break would start another. */
export function onOneLine(text: string): string {
  return text.replace(/[\p{Cc}\s]+/gu, ' ').trim();
}
