import type { FileIdentity } from '../../../../drawing/file-identity';

// With these, a folder and its file stay within the 260 characters of a Windows path, and a name within 255 bytes.
const MOST_LETTERS = 40;
const MOST_MARKS = 3;

/** Letters and digits of any script, joined by hyphens: nothing that a header or a disk takes for more than a name. */
export function safeWords(text: string): string {
  const words = text.normalize('NFC').match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  return [...words.join('-')].slice(0, MOST_LETTERS).join('').replace(/-$/, '');
}

/** Such as "drawing-Head-pulley-r2-UNSIGNED.dxf". The marks are there because a CAD program may show nothing else. */
export function fileNameOf(word: string, identity: FileIdentity, extension: string): string {
  const marks = identity.marks.slice(0, MOST_MARKS).map((mark) => safeWords(mark.word));
  return `${[word, ...namedRevision(identity), ...marks].join('-')}${extension}`;
}

/** The position of its line keeps a folder apart from its namesakes, and from names such as CON that Windows forbids. */
export function folderNameOf(position: number, lineCount: number, of: Pick<FileIdentity, 'name' | 'revision'>): string {
  return [String(position).padStart(String(lineCount).length, '0'), ...namedRevision(of)].join('-');
}

function namedRevision({ name, revision }: Pick<FileIdentity, 'name' | 'revision'>): string[] {
  return [safeWords(name), revision === null ? '' : `r${revision}`].filter(Boolean);
}
