import type { Language } from '../text/language';

export type MarkCode =
  | 'not-reproduced'
  | 'signature-invalid'
  | 'revoked'
  | 'rejected'
  | 'in-doubt'
  | 'failing'
  | 'incomplete'
  | 'superseded'
  | 'not-saved'
  | 'unsigned'
  | 'demo';

/** A reason not to rely on a file, in the file's language. */
export interface FileMark {
  code: MarkCode;
  /** In capitals, such as UNSIGNED. */
  word: string;
  explanation: string;
}

/** What every drawing, model and record says of itself. Plain data; names are users' text. Days are YYYY-MM-DD. */
export interface FileIdentity {
  /** The configuration's, or the part's reference where nothing is saved. */
  name: string;
  /** Null where nothing is saved, as is the revision. */
  id: string | null;
  revision: number | null;
  customer: string | null;
  /** Who issues the file. */
  company: string | null;
  /** When the file was made. */
  date: string;
  /** Who saved the revision. */
  author: string | null;
  /** Only of an approval that stands. */
  signed: { name: string; date: string } | null;
  /** The gravest first. None for a standing approval. */
  marks: FileMark[];
}

/** Such as "Head pulley, revision 2". */
export function identityLine({ name, revision }: FileIdentity, language: Language): string {
  return revision === null ? name : `${name}, ${{ en: 'revision', es: 'revisión' }[language]} ${revision}`;
}

/** Such as "FAILING · UNSIGNED"; empty where there is no mark. */
export function marksLine({ marks }: FileIdentity): string {
  return marks.map(({ word }) => word).join(' · ');
}
