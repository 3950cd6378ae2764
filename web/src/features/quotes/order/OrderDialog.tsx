import { Alert, Button, Checkbox, ScrollArea, SimpleGrid, Table, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Fragment, type ReactElement, useState } from 'react';
import { asQuoted, orderFigures, quantityRemarks } from '../../../../../src/modules/features/quotes/order';
import type { Quote } from '../../../../../src/modules/features/quotes/quotes.schemas';
import { api, ApiError } from '../../../ui/client/api';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { refresh } from '../../../ui/client/records';
import { Dialog, DialogButtons } from '../../../ui/components/Dialog';
import { fieldError, Form } from '../../../ui/components/Form';
import type { EditorProps } from '../editing/editor';
import { lineName, moneyOf, quotePath } from '../quote-words';
import { OrderTotals } from './OrderTotals';

const isQuantity = (typed: string): boolean => /^\d+$/.test(typed.trim()) && Number(typed) >= 1 && Number(typed) <= 1e6;

type OrderDialogProps = EditorProps & { onClose(): void };

/** Accepts an issued quote, or corrects the order of an accepted one. */
export function OrderDialog(props: OrderDialogProps): ReactElement {
  const [filling, setFilling] = useState(0);
  return <FilledDialog key={filling} {...props} onRefill={() => setFilling(filling + 1)} />;
}

function FilledDialog({ editor, editing, onClose, onRefill }: OrderDialogProps & { onRefill(): void }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { quote } = editing;
  const money = moneyOf(quote, language);
  // The version is the one that the form was filled from, so that a colleague's correction is not overwritten.
  const [{ order, version }] = useState(quote);
  const start = order ?? asQuoted(quote);
  const [orderNumber, setOrderNumber] = useState(start.number ?? '');
  const [deliveryDate, setDeliveryDate] = useState(start.deliveryDate ?? '');
  const [despiteHolds, setDespiteHolds] = useState(false);
  const [rows, setRows] = useState(() =>
    quote.lines.map(({ position: line, quantity }) => {
      const ordered = start.lines.find((one) => one.line === line);
      return { line, ticked: ordered !== undefined, typed: String(ordered?.quantity ?? quantity) };
    }),
  );
  const change = (line: number, changes: Partial<(typeof rows)[number]>): void =>
    setRows(rows.map((row) => (row.line === line ? { ...row, ...changes } : row)));
  const ticked = rows.filter((row) => row.ticked);
  const valid = ticked.filter(({ typed }) => isQuantity(typed));
  const figures = orderFigures(quote, new Map(valid.map(({ line, typed }) => [line, Number(typed)])));
  const addsHeld = ticked.some(
    ({ line }) => quote.lines[line - 1].standing.hold && !order?.lines.some((one) => one.line === line),
  );

  const { mutate, error, isPending } = useMutation({
    mutationFn() {
      const lines = ticked.map(({ line, typed }) => ({ line, quantity: Number(typed) }));
      const body = { version, orderNumber, deliveryDate: deliveryDate || null, lines, despiteHolds };
      return api<Quote>(order ? 'PUT' : 'POST', `${quotePath(quote)}/${order ? 'order' : 'accept'}`, body);
    },
    onSuccess(saved) {
      editor.receive(saved);
      onClose();
    },
    onSettled: () => void refresh('quotes', 'configurations'),
  });
  const overtaken = error instanceof ApiError && error.code === 'stale-version' && quote.version > version;
  const title = order
    ? text('Correct the order', 'Corregir el pedido')
    : text('Mark as accepted', 'Marcar como aceptada');

  return (
    <Dialog title={title} size={720} onClose={onClose}>
      <Form
        onSubmit={() => valid.length === ticked.length && mutate()}
        error={overtaken ? null : error}
        fields={['orderNumber', 'deliveryDate']}
      >
        {overtaken && (
          <Alert color="red" p="sm">
            <Text size="sm">
              {text(
                'Someone changed this quote or its order meanwhile, so nothing was saved.',
                'Alguien ha cambiado entretanto esta oferta o su pedido, así que no se ha guardado nada.',
              )}
            </Text>
            <Button variant="default" size="xs" mt="xs" onClick={onRefill}>
              {text('Start again from their change', 'Empezar de nuevo a partir de ese cambio')}
            </Button>
          </Alert>
        )}
        <Text size="sm" c="dimmed">
          {order
            ? text('The correction is kept in the audit trail.', 'La corrección queda en el registro de auditoría.')
            : text(
                'The customer has ordered at the quoted prices. The quote can then no longer be revised.',
                'El cliente ha hecho el pedido a los precios ofertados. Después ya no se podrá revisar la oferta.',
              )}
        </Text>
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
          <TextInput
            data-autofocus
            maxLength={100}
            label={text("Customer's order number", 'Número de pedido del cliente')}
            value={orderNumber}
            error={fieldError(error, 'orderNumber')}
            onChange={({ target }) => setOrderNumber(target.value)}
          />
          <TextInput
            type="date"
            min={quote.date}
            label={text('Delivery date', 'Fecha de entrega')}
            value={deliveryDate}
            error={fieldError(error, 'deliveryDate')}
            onChange={({ target }) => setDeliveryDate(target.value)}
          />
        </SimpleGrid>
        <ScrollArea.Autosize mah="45vh" type="auto">
          <Table stickyHeader withRowBorders={false} horizontalSpacing={6}>
            <Table.Thead>
              <Table.Tr>
                <Table.Th>{text('Lines ordered', 'Líneas pedidas')}</Table.Th>
                <Table.Th w={92} ta="right">
                  {text('Quantity', 'Cantidad')}
                </Table.Th>
                <Table.Th ta="right">{text('Net', 'Importe')}</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {rows.map(({ line, ticked: isTicked, typed }) => {
                const quoted = quote.lines[line - 1];
                const isWrong = isTicked && !isQuantity(typed);
                const notes = isTicked && !isWrong ? quantityRemarks(quoted, Number(typed)) : [];
                const faults = quote.warnings.filter((one) => one.line === line).map(({ message }) => message);
                if (isWrong)
                  faults.push(text('Type a whole number from 1 to 1000000.', 'Escriba un entero de 1 a 1000000.'));
                return (
                  <Fragment key={line}>
                    <Table.Tr style={{ borderTop: '1px solid var(--mantine-color-gray-3)' }}>
                      <Table.Td style={{ overflowWrap: 'anywhere' }}>
                        <Checkbox
                          label={lineName(quoted)}
                          description={text(
                            `${quoted.quantity} quoted, for ${money(quoted.net)}`,
                            `Cantidad ofertada: ${quoted.quantity}, por ${money(quoted.net)}`,
                          )}
                          checked={isTicked}
                          onChange={({ target }) => change(line, { ticked: target.checked })}
                        />
                      </Table.Td>
                      <Table.Td>
                        <TextInput
                          inputMode="numeric"
                          aria-label={text(`Quantity of line ${line}`, `Cantidad de la línea ${line}`)}
                          styles={{ input: { textAlign: 'right' } }}
                          disabled={!isTicked}
                          error={isWrong}
                          value={typed}
                          onChange={({ target }) => change(line, { typed: target.value })}
                        />
                      </Table.Td>
                      <Table.Td ta="right" style={{ whiteSpace: 'nowrap' }}>
                        {money(figures.lines.find((one) => one.line === line)?.net ?? null)}
                      </Table.Td>
                    </Table.Tr>
                    {faults.length + notes.length > 0 && (
                      <Table.Tr>
                        <Table.Td colSpan={3} pt={0} pl={38}>
                          <Text size="xs" c="var(--hubfit-fail)">
                            {faults.join(' ')}
                          </Text>
                          <Text size="xs" c="var(--hubfit-review)">
                            {notes.map(({ message }) => message[language]).join(' ')}
                          </Text>
                        </Table.Td>
                      </Table.Tr>
                    )}
                  </Fragment>
                );
              })}
            </Table.Tbody>
          </Table>
        </ScrollArea.Autosize>
        <OrderTotals quote={quote} figures={figures} />
        {addsHeld && (
          <Checkbox
            color="red"
            label={text(
              'Order what an engineer has rejected or revoked all the same',
              'Pedir de todos modos lo que un ingeniero ha rechazado o revocado',
            )}
            checked={despiteHolds}
            onChange={({ target }) => setDespiteHolds(target.checked)}
          />
        )}
        <DialogButtons submit={title} pending={isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
