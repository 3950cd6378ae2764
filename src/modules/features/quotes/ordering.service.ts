import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { spelledDay } from '../../../catalog/prices/day';
import { InputError, type InputIssue } from '../../../input/input-error';
import { audited, differences } from '../../platform/audit/trail';
import type { User } from '../../platform/caller/user.schemas';
import { Problem } from '../../platform/problem';
import type { Snapshot } from '../../snapshot/snapshot';
import { lineStandings } from './line-standing';
import { asQuoted, orderFigures, orderOf } from './order';
import type { Order, OrderChange } from './order.schemas';
import { TodayService } from './quote-basis.service';
import { QuoteEntity } from './quote.entity';
import type { QuoteContent } from './quotes.schemas';
import { lockQuote, moveQuote, statusAfterMove, wordsOf } from './stored-quote';

/** Records the customer's order, and corrects it. */
@Injectable()
export class OrderingService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly today: TodayService,
  ) {}

  async accept(user: User, id: string, step: OrderChange): Promise<void> {
    const { snapshot } = await this.today.read();
    await audited(this.dataSource, user, async (manager, record) => {
      const quote = await lockQuote(manager, id, step.version);
      await statusAfterMove(manager, quote, 'accepted');
      const order = changedOrder(quote.content, asQuoted(quote.content), step);
      const heldLines = await heldLinesAdded(manager, snapshot, quote.content, [], step);
      const after = { ...recorded(order), currency: quote.content.currency, heldLines };
      await moveQuote(manager, record, quote, 'accepted', columnsOf(quote, order), { after });
    });
  }

  async correct(user: User, id: string, change: OrderChange): Promise<void> {
    const { snapshot } = await this.today.read();
    await audited(this.dataSource, user, async (manager, record) => {
      const quote = await lockQuote(manager, id, change.version);
      const earlier = orderOf(quote);
      if (!earlier) {
        throw new Problem(409, 'not-accepted', {
          en: 'This quote has no order. Mark it as accepted first.',
          es: 'Esta oferta no tiene pedido. Márquela primero como aceptada.',
        });
      }
      const order = changedOrder(quote.content, earlier, change);
      const changed = differences(recorded(earlier), recorded(order));
      if (!changed) return;
      const heldLines = await heldLinesAdded(manager, snapshot, quote.content, earlier.lines, change);
      const next = { version: quote.version + 1, updatedAt: new Date() };
      await manager.update(QuoteEntity, id, { ...columnsOf(quote, order), ...next } as never);
      const { currency } = quote.content;
      record('quote.order-corrected', id, {
        before: { ...changed.before, currency },
        after: { ...changed.after, currency, heldLines },
      });
    });
  }
}

function columnsOf({ content, number }: QuoteEntity, order: Order): Partial<QuoteEntity> {
  return { customerOrder: order, searchText: wordsOf(content, number, order.number) };
}

function recorded({ number, deliveryDate, lines, net, tax, total }: Order): Record<string, unknown> {
  const ordered = lines.map(({ line, quantity }) => [line, quantity]);
  return { orderNumber: number, deliveryDate, ordered, net, tax, total };
}

/** What the change leaves out stays as it was. */
function changedOrder(content: QuoteContent, order: Order, change: OrderChange): Order {
  const { orderNumber = order.number, deliveryDate = order.deliveryDate, lines } = change;
  const faults = [...lineFaults(content, lines), ...deliveryFaults(content, deliveryDate)];
  if (faults.length > 0) throw new InputError(faults);
  const quantities = lines?.map(({ line, quantity }) => [line, quantity ?? content.lines[line - 1].quantity] as const);
  const figures = quantities && orderFigures(content, new Map(quantities));
  return { ...order, number: orderNumber || null, deliveryDate, ...figures };
}

function lineFaults({ lines: { length } }: QuoteContent, lines: OrderChange['lines']): InputIssue[] {
  if (lines?.length === 0) {
    const message = { en: 'Order at least one line.', es: 'Incluya al menos una línea en el pedido.' };
    return [{ field: 'lines', code: 'no-lines', message }];
  }
  return (lines ?? []).flatMap(({ line }, index, all) => {
    const field = `lines.${index}.line`;
    if (line > length) {
      const message = {
        en: `The quote has no line ${line}. Its last is line ${length}.`,
        es: `La oferta no tiene línea ${line}. La última es la ${length}.`,
      };
      return { field, code: 'unknown-line', message };
    }
    const message = {
      en: `Line ${line} is given twice. Give it once, with its whole quantity.`,
      es: `La línea ${line} figura dos veces. Indíquela una vez, con toda su cantidad.`,
    };
    return all.findIndex((other) => other.line === line) < index ? { field, code: 'repeated-line', message } : [];
  });
}

function deliveryFaults({ date }: QuoteContent, deliveryDate: string | null): InputIssue[] {
  if (deliveryDate === null || deliveryDate >= date) return [];
  const message = {
    en: `Delivery cannot be before the quote was issued, on ${spelledDay(date, 'en')}.`,
    es: `La entrega no puede ser anterior a la emisión de la oferta, el ${spelledDay(date, 'es')}.`,
  };
  return [{ field: 'deliveryDate', code: 'before-issue', message }];
}

/**
 * The lines that join the order against an engineer's no, for the trail. Naming one takes `despiteHolds`. Accepting a
 * whole quote does not, as programs written for release 0.1.0 cannot send it.
 */
async function heldLinesAdded(
  manager: EntityManager,
  snapshot: Snapshot,
  { lines: quoted }: QuoteContent,
  earlier: Order['lines'],
  { lines, despiteHolds }: OrderChange,
): Promise<number[] | undefined> {
  const standing = await lineStandings(manager, snapshot, quoted);
  const isNewlyHeld = (line: number): boolean =>
    standing(quoted[line - 1]).standing.hold !== null && !earlier.some((one) => one.line === line);
  const implied = earlier.length > 0 ? [] : quoted.map(({ position }) => position);
  const held = (lines?.map(({ line }) => line) ?? implied).filter(isNewlyHeld);
  if (held.length === 0) return undefined;
  if (!lines || despiteHolds) return held;
  const [first, ...others] = held.map((line) => ({
    field: 'lines',
    code: 'held-line',
    message: {
      en: `An engineer has rejected or revoked line ${line} since the quote was issued. Leave it out, or confirm that it is ordered all the same.`,
      es: `Un ingeniero ha rechazado o revocado la línea ${line} desde que se emitió la oferta. Quítela, o confirme que se pide de todos modos.`,
    },
  }));
  throw new Problem(422, first.code, first.message, { field: first.field, others });
}
