import { eventually } from '../harness/eventually';
import type { Team } from '../harness/team';
import { made, uploaded } from './scenes';

/** The steps of importing prices, as an admin takes them. */
export function priceImports({ admin }: Team) {
  const get = (path: string) => made(admin.get(path));
  const ready = ({ id }) =>
    eventually(async () => {
      const view = await get(`/imports/${id}`);
      expect(view.status).toBe('ready');
      return view;
    });
  const move = ({ id, version }, step: string) => admin.post(`/imports/${id}/${step}`, { version });
  return {
    get,
    ready,
    move,
    commit: (view) => made(move(view, 'commit')),
    preview: async (query: Record<string, string>, lines: string[]) =>
      ready(
        await uploaded(admin, `/imports?subject=prices&${new URLSearchParams(query)}`, Buffer.from(lines.join('\n'))),
      ),
    remap: async ({ id, version, mapping }, set: object) =>
      ready(await made(admin.put(`/imports/${id}/mapping`, { version, mapping: { set: { ...mapping.set, ...set } } }))),
    async addList(terms: object, prices: object[] = []) {
      const list = await made(admin.post('/price-lists', terms));
      for (const price of prices) await made(admin.post('/prices', { listId: list.id, ...price }));
      return list;
    },
    priceOf: async (reference: string, day: string, quantity = 1) =>
      (await made(admin.get('/prices/valid').query({ reference, day, quantity }))).price,
  };
}
