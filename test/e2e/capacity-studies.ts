import { workbook } from '../support/files.ts';
import { button, link } from './browser.ts';

function rowsOf(records) {
  const columns = [...new Set(records.flatMap(Object.keys))];
  return [columns, ...records.map((record) => columns.map((column) => record[column]))];
}

/** Stores a study through the page's own server, solves it, and shows its plan. */
export async function solveInPage(
  page,
  name,
  { model = 'capacity', tables, settings },
  options = {},
) {
  const sheets = Object.entries(tables)
    .filter(([, rows]) => rows.length > 0)
    .map(([table, rows]) => [table, rowsOf(rows)]);
  const base64 = workbook(Object.fromEntries(sheets)).toString('base64');
  const fileIds = [await call(page, 'imports.addFile', { name: `${name}.xlsx`, base64 })];
  const id = await call(page, 'imports.commit', { fileIds, model, name, choices: {} });
  await solveAgain(page, id, settings, options);
  return id;
}

export async function solveAgain(page, id, settings, options = {}) {
  await call(page, 'studies.setSettings', { id, settings });
  const planId = await call(page, 'plans.solve', {
    studyId: id,
    options: { method: 'auto', seconds: 120, seed: 1, threads: 1, ...options },
  });
  // By way of Home, so that nothing of an earlier plan is still on the page.
  await link(page, 'Home').click();
  await button(page, 'Choose files').waitFor();
  await page.evaluate((hash) => (location.hash = hash), `#/study/${id}/plan/${planId}`);
}

function call(page, method, params) {
  return page.evaluate(
    (request) =>
      new Promise((resolve, reject) => {
        const socket = new WebSocket(new URL('socket', location.href.replace('http', 'ws')));
        socket.onopen = () => socket.send(JSON.stringify(request));
        socket.onmessage = ({ data }) => {
          const { id, reply, error } = JSON.parse(data);
          if (id !== request.id) return;
          socket.close();
          if (error) reject(new Error(error));
          else resolve(reply);
        };
      }),
    { id: 1, method, params },
  );
}
