import { replaceEqualDeep } from '@tanstack/react-query';
import type { Quote } from '../../../../src/modules/quotes/quotes.schemas';
import { api, ApiError } from '../../shell/api';
import { createStore, type Store } from '../../shell/store';
import { changeOf, type Form, type FormLine, formOf, rebased, type Typed } from './form';

const PAUSE_MILLISECONDS = 1200;

export interface Editing {
  quote: Quote;
  saved: Form;
  /** What the server does not have yet. */
  typed: Typed;
  failure?: { error: Error; sent: Typed };
  /** Someone else changed these fields too, or ended the draft. Nothing is saved until the user chooses. */
  clashes?: (keyof Form)[];
}

export interface EditorProps {
  editor: Editor;
  editing: Editing;
}

export const isUnsaved = ({ typed }: Editing): boolean => Object.keys(typed).length > 0;

/** They outlive their pages, so that what could not be saved is still there on coming back. */
const unsavedEditors = new Map<string, Editor>();
window.addEventListener('beforeunload', (event) => unsavedEditors.size > 0 && event.preventDefault());

export function editorOf(quote: Quote): Editor {
  return unsavedEditors.get(quote.id) ?? new Editor(quote);
}

/** Saves a draft as it is typed, one request at a time. */
export class Editor {
  readonly store: Store<Editing>;
  private timer: number | undefined;
  private saving = Promise.resolve();

  constructor(quote: Quote) {
    this.store = createStore<Editing>({ quote, saved: formOf(quote), typed: {} });
  }

  /** Saved when typing pauses, or at `save`. */
  type(changes: Typed): void {
    this.update({ typed: { ...this.store.get().typed, ...changes } });
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.save(), PAUSE_MILLISECONDS);
  }

  choose(changes: Typed): void {
    this.type(changes);
    void this.save();
  }

  typeInLine(key: number, changes: Partial<FormLine>): void {
    this.type({ lines: this.lines().map((line) => (line.key === key ? { ...line, ...changes } : line)) });
  }

  arrange(change: (lines: FormLine[]) => FormLine[]): void {
    this.choose({ lines: change(this.lines()) });
  }

  /** Whether the server now has everything. */
  async save(): Promise<boolean> {
    window.clearTimeout(this.timer);
    await (this.saving = this.saving.then(() => this.send()));
    return !isUnsaved(this.store.get());
  }

  /** A reading from the server. A newer version waits while there is typing: saving that will meet it. */
  receive(quote: Quote): void {
    const state = this.store.get();
    if (quote.version === state.quote.version) this.update({ quote });
    else if (quote.version > state.quote.version && !isUnsaved(state)) {
      this.update({ quote, saved: formOf(quote, state.saved.lines) });
    }
  }

  keepMine(): void {
    this.update({ clashes: undefined });
    void this.save();
  }

  /** Forgets what was typed in these fields, or in all. */
  drop(names?: (keyof Form)[]): void {
    const kept = Object.entries(this.store.get().typed).filter(([name]) => names?.every((one) => one !== name));
    this.update({ typed: Object.fromEntries(kept), clashes: undefined, failure: undefined });
    void this.save();
  }

  private lines(): FormLine[] {
    const { typed, saved } = this.store.get();
    return typed.lines ?? saved.lines;
  }

  private async send(): Promise<void> {
    const state = this.store.get();
    if (!isUnsaved(state) || state.clashes) return;
    const { quote: base, saved, typed: sent } = state;
    const path = `/quotes/${base.id}`;
    try {
      const quote = await api<Quote>('PUT', path, changeOf(sent, base.version));
      const since = Object.entries(this.store.get().typed).filter(
        ([name, value]) => value !== sent[name as keyof Form],
      );
      const typed = Object.fromEntries(since);
      this.update({ quote, saved: formOf(quote, sent.lines ?? saved.lines), typed, failure: undefined });
    } catch (error) {
      const stale = error instanceof ApiError && error.status === 409;
      const newer = stale ? await api<Quote>('GET', path).catch(() => undefined) : undefined;
      if (newer && newer.version > base.version) return this.moveOnto(newer);
      this.update({ failure: { error: error as Error, sent } });
    }
  }

  private moveOnto(quote: Quote): Promise<void> {
    const before = this.store.get();
    const { typed, clashes } = rebased(before.typed, before.saved, formOf(quote, before.saved.lines));
    // Lines that clash are other lines, whose prices must not be shown beside the typed ones.
    const known = clashes.includes('lines') ? [] : [...before.saved.lines, ...addedTo(before.typed, typed)];
    const mustChoose = clashes.length > 0 || quote.status !== 'draft';
    this.update({
      quote,
      saved: formOf(quote, known),
      typed,
      failure: undefined,
      clashes: mustChoose ? clashes : undefined,
    });
    return this.send();
  }

  private update(changes: Partial<Editing>): void {
    const before = this.store.get();
    const state = { ...before, ...changes };
    // Lines that are as they were stay the same objects, and so are not drawn again.
    state.quote = replaceEqualDeep(before.quote, state.quote);
    state.saved = replaceEqualDeep(before.saved, state.saved);
    if (isUnsaved(state)) unsavedEditors.set(state.quote.id, this);
    else unsavedEditors.delete(state.quote.id);
    this.store.set(state);
  }
}

function addedTo(before: Typed, after: Typed): FormLine[] {
  return after.lines?.slice(before.lines?.length) ?? [];
}

/** What the server said of a field of the quote, or of the line with this key. */
export function refusalAt({ failure }: Pick<Editing, 'failure'>, name: string, key?: number): string | undefined {
  if (!(failure?.error instanceof ApiError)) return undefined;
  const index = failure.sent.lines?.findIndex((line) => line.key === key);
  const path = key === undefined ? name : `lines.${index}.${name}`;
  return failure.error.errors.find(({ field }) => field === path)?.message;
}
