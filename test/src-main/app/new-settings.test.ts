import { expect, it } from 'vitest';
import { CAPACITY, useReleasedApp } from './released-app.ts';

const { call, whileClosed } = useReleasedApp();
const PLAN = 3;

it('takes a setting that a stored plan lacks for its default', async () => {
  const isOutdated = async () => (await call('plans.get', { id: PLAN })).outdated;
  const change = (settings) => call('studies.changeSettings', { id: CAPACITY, settings });
  await whileClosed((database) => {
    for (const table of ['studies', 'plans']) {
      database.exec(
        `UPDATE ${table} SET settings = json_remove(settings, '$.risk_weight', '$.booking')`,
      );
    }
  });
  // Any change writes every default into the study.
  await change({});
  expect((await call('studies.get', { id: CAPACITY })).input.settings.risk_weight).toBe(0);
  expect(await isOutdated()).toBe(false);

  const options = { method: 'auto', seconds: 1, seed: 1, threads: 1, work: 100 };
  const later = await call('plans.solve', { studyId: CAPACITY, options });
  expect((await call('comparisons.get', { planId: PLAN, otherPlanId: later })).settings).toEqual(
    [],
  );

  await change({ risk_weight: 0.5 });
  expect(await isOutdated()).toBe(true);
});
