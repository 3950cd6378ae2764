/** A spreadsheet that splits at semicolons or tabs, as Spanish ones do, starts a cell there whatever the quotes. */
const FORMULA_START = /(^|[;\t\r\n])(?=[ "']*[=+\-@＝＋－＠])/g;
const GUARDED_START = /(^|[;\t\r\n])'(?=[ "']*[=+\-@＝＋－＠])/g;

/** Text that a spreadsheet would run gets an apostrophe, which `unguarded` takes off again. */
export function guarded(text: string): string {
  return text.replace(FORMULA_START, "$1'");
}

export function unguarded(text: string): string {
  return text.includes("'") ? text.replace(GUARDED_START, '$1') : text;
}
