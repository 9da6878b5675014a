/** Whatever the window sends, it gets a reply or a refusal. */
import { afterAll, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { apiOver } from '../../../src-main/app/features.ts';
import { installationAt } from '../../../src-main/installation.ts';
import { Store } from '../../../src-main/store/store.ts';
import { startApp } from '../../support/app.ts';
import { ROOT, scratchFolder } from '../../support/files.ts';

const scratch = scratchFolder();
const store = new Store(scratch.at('listing'));
const api = apiOver({ store, installation: installationAt(ROOT), emit: vi.fn() }, {}, vi.fn());
const { app, client } = startApp(scratch.at('data'));
afterAll(async () => {
  store.close();
  await app.close();
  scratch.remove();
});

it.each(Object.keys(api))('%s refuses what it does not declare', async (method) => {
  for (const params of [null, 7, 'text', [1], { path: 'notes.txt' }, { id: { id: 1 }, name: [] }]) {
    await expect(client.call(method, params)).rejects.toThrow(/^\w+: /);
  }
});

it('has no method that takes a path', () => {
  const schemas = Object.values(api).map(({ schema }) =>
    z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }),
  );
  expect(JSON.stringify(schemas)).toContain('"base64":');
  expect(JSON.stringify(schemas)).not.toMatch(/"\w*(path|folder|dir|url)s?":/i);
});

it('ignores a message that is no request, and answers the next', async () => {
  const heard = [];
  const { receive } = app.connect((message) => heard.push(JSON.parse(message)));
  for (const message of ['', '{', 'null', '[]', '{"id":"1","method":"studies.list"}', 7])
    receive(message);
  receive('{"id":2,"method":"studies.list","params":{}}');
  await vi.waitUntil(() => heard.length > 0);
  expect(heard).toEqual([{ id: 2, reply: [] }]);
});
