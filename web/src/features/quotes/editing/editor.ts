import { replaceEqualDeep } from '@tanstack/react-query';
import type { Quote } from '../../../../../src/modules/features/quotes/quotes.schemas';
import { api, ApiError } from '../../../ui/client/api';
import { isUnsettled } from '../../../ui/client/typed-text';
import { createStore, type Store } from '../../../ui/client/store';
import { changeOf, type Form, type FormLine, formOf, type Typed } from '../quote-form';
import { type Clash, rebased, yielding } from './quote-merge';

const PAUSE_MILLISECONDS = 1200;
/** No answer at all, or a proxy's word that it got none. */
const UNANSWERED = [0, 502, 504];

export interface Editing {
  quote: Quote;
  saved: Form;
  /** What the server does not have yet. */
  typed: Typed;
  failure?: { error: Error; sent: Typed };
  /** Someone else changed these too, or ended the draft. Nothing is saved until the user chooses. */
  clashes?: Clash[];
}

export interface EditorProps {
  editor: Editor;
  editing: Editing;
}

export const isUnsaved = ({ typed }: Editing): boolean => Object.keys(typed).length > 0;

/** Nothing is saved until the user mends or answers something. */
export const isHeld = ({ typed, failure, clashes }: Editing): boolean =>
  Boolean(failure ?? clashes) || awaitsAnswer(typed);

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
  /** A save whose answer was lost. It may have arrived, so it is sent again as it was before anything newer. */
  private unanswered: Typed | undefined;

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
      this.update({ quote, saved: rebased({}, state.saved, formOf(quote)).saved });
    }
  }

  keepMine(): void {
    this.update({ clashes: undefined });
    void this.save();
  }

  takeTheirs(): void {
    const { typed, saved, clashes = [] } = this.store.get();
    this.update({ typed: yielding(typed, saved, clashes), clashes: undefined });
    void this.save();
  }

  /** Forgets all that was typed. */
  drop(): void {
    this.unanswered = undefined;
    this.update({ typed: {}, clashes: undefined, failure: undefined });
  }

  private lines(): FormLine[] {
    const { typed, saved } = this.store.get();
    return typed.lines ?? saved.lines;
  }

  private async send(): Promise<void> {
    const state = this.store.get();
    if (!isUnsaved(state) || state.clashes || awaitsAnswer(state.typed)) return;
    const { quote: base, saved } = state;
    const sent = this.unanswered ?? state.typed;
    this.unanswered = undefined;
    const path = `/quotes/${base.id}`;
    try {
      const quote = await api<Quote>('PUT', path, changeOf(sent, base.version));
      const since = Object.entries(this.store.get().typed).filter(
        ([name, value]) => value !== sent[name as keyof Form],
      );
      const typed = Object.fromEntries(since);
      this.update({ quote, saved: formOf(quote, sent.lines ?? saved.lines), typed, failure: undefined });
      if (sent !== state.typed) await this.send();
    } catch (error) {
      if (error instanceof ApiError && UNANSWERED.includes(error.status)) this.unanswered = sent;
      const stale = error instanceof ApiError && error.status === 409;
      const newer = stale ? await api<Quote>('GET', path).catch(() => undefined) : undefined;
      if (newer && newer.version > base.version) return this.moveOnto(newer);
      this.update({ failure: { error: error as Error, sent } });
    }
  }

  private moveOnto(quote: Quote): Promise<void> {
    const before = this.store.get();
    const { saved, typed, clashes } = rebased(before.typed, before.saved, formOf(quote));
    const mustChoose = clashes.length > 0 || (quote.status !== 'draft' && Object.keys(typed).length > 0);
    this.update({ quote, saved, typed, failure: undefined, clashes: mustChoose ? clashes : undefined });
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

/** A figure that reads two ways is being asked about at its input. */
function awaitsAnswer({ taxPercent, lines = [] }: Typed): boolean {
  const figures = lines.flatMap((line) => [
    line.quantity,
    line.unitPrice,
    line.unitCost,
    line.discountPercent,
    line.leadTimeDays,
  ]);
  return [taxPercent, ...figures].some((figure) => figure && isUnsettled(figure));
}

/** What the server said of a field of the quote, or of the line with this key. */
export function refusalAt({ failure }: Pick<Editing, 'failure'>, name: string, key?: number): string | undefined {
  if (!(failure?.error instanceof ApiError)) return undefined;
  const index = failure.sent.lines?.findIndex((line) => line.key === key);
  const path = key === undefined ? name : `lines.${index}.${name}`;
  return failure.error.errors.find(({ field }) => field === path)?.message;
}
