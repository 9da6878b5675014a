import { expect, it } from 'vitest';
import { describeGuarantee, NumberFormat } from '../../solver/core/format.ts';
import { changeText, judgeCosts, valueText } from '../../src-renderer/views/history/wording.ts';
import { searchStudies } from '../../src-renderer/views/studies/search.ts';

const format = new NumberFormat('en-GB');

function judge(...results) {
  const [before, after] = results.map((result) => ({
    plan: { result: result && { bound: result.objective, units: { money: '€' }, ...result } },
  }));
  return judgeCosts({ before, after }, format);
}

it('states the difference in cost, and when not to trust it', () => {
  expect(judge({ objective: 200 }, { objective: 150 })).toEqual({
    headline: 'B costs 50 € (25%) less than A.',
    tone: 'good',
  });
  expect(judge({ objective: -10 }, { objective: -5 }).headline).toBe('B costs 5 € more than A.');
  expect(judge({ objective: 0.1 + 0.2 }, { objective: 0.3 }).headline).toMatch('the same');
  expect(judge({ objective: 200, bound: 140 }, { objective: 150 }).caveat).toMatch(
    /^A is not proved/,
  );
  expect(judge({ objective: 200 }, { objective: 150, status: 'partial' })).toEqual({
    headline: expect.any(String),
    caveat: expect.stringContaining('not like for like'),
  });
  expect(judge({ objective: 1 }, { objective: 1, units: { money: '$' } }).headline).toMatch(
    'currency',
  );
  expect(judge({ objective: 1 }, null).headline).toMatch('Only the inputs');
});

it('does not take a bound with locked bins for one without', () => {
  const locked = { objective: 200, bound: 200, gap: 0, scope: 'with these bins locked' };
  expect(judge({ objective: 150 }, locked).caveat).toMatch(
    'B is measured only against plans with these bins locked',
  );
  expect(describeGuarantee({ ...locked, status: 'partial' }, format)).toBe(
    'No plan with these bins locked that serves as much can cost less.',
  );
});

it('writes a change in the terms of its field', () => {
  const units = { before: { measure: 'kg' }, after: { measure: 't' } };
  const change = (field, before, after) => changeText({ field, before, after }, units, format);
  expect(change({ type: 'number', dimension: 'money' }, 1000.1, 1000.3)).toBe('+0.20');
  expect(change({ type: 'percent' }, 0.95, 0.825)).toBe('−12.5 pts');
  expect(change({ type: 'yesno', name: 'open' }, 'yes', 'no')).toBe('Closes');
  expect(change({ type: 'number', dimension: 'measure' }, 1000, 1)).toBe('Other unit');
  expect(valueText({ type: 'percent' }, 0.9995, {}, format)).toBe('99.95%');
});

it('finds studies by name, tag and model, whatever the case and accents', () => {
  const studies = [
    { name: 'Zürich Straße', tags: ['Q3'], model: 'packing', modelTitle: 'Packing' },
    { name: 'Łódź (a+b)', tags: ['Été'], model: 'transshipment', modelTitle: 'Hub location' },
  ];
  const found = (words) => searchStudies(studies, words).map((study) => studies.indexOf(study));
  expect(['ZURICH', 'strasse q3', 'pâck'].map(found)).toEqual([[0], [0], [0]]);
  expect(['lodz', 'ete hub', '(a+'].map(found)).toEqual([[1], [1], [1]]);
  expect([' ', 'zurich hub'].map(found)).toEqual([[0, 1], []]);
});
