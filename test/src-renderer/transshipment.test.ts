import { describe, expect, it } from 'vitest';
import { NumberFormat } from '../../solver/core/format.ts';
import { distinctColour, LIGHT } from '../../charts/style.ts';
import {
  changesOf,
  describeChange,
  PENDING,
  whyNoChanges,
} from '../../src-renderer/dashboards/transshipment/changes.ts';
import { costShares, hubFigures } from '../../charts/transshipment/costs.ts';
import {
  fittedView,
  project,
  visibleBox,
  zoomed,
} from '../../charts/transshipment/map/projection.ts';
import { labelsOf, sceneOf } from '../../charts/transshipment/map/scene.ts';
import { flowsOf, hubsOf, onePlace, rowsOf, totalOf } from '../../charts/transshipment/network.ts';
import { sankeyChart, sankeyOf } from '../../charts/transshipment/sankey.ts';
import { solveHubs, TWO_TOWNS } from '../support/transshipment.ts';

const format = new NumberFormat('en-GB');
const style = { ...LIGHT, font: 'sans-serif', format };
const flow = (origin, facility, destination, quantity) => ({
  origin,
  facility,
  destination,
  quantity,
});
const openHubs = (...names) =>
  hubsOf({ facilities: names.map((facility) => ({ facility, open: 'yes' })) });

describe('hubs and flows', () => {
  const tables = {
    flows: [
      { scenario: 'calm', ...flow('Plant', 'North', 'Ash', 10) },
      { scenario: 'strike', ...flow('Plant', 'South', 'Ash', 10) },
    ],
    mean_flows: [flow('Plant', 'North', 'Ash', 7), flow('Plant', 'South', 'Ash', 3)],
  };

  it('are the average, unless a scenario is chosen', () => {
    expect(flowsOf(tables)).toEqual(tables.mean_flows);
    expect(flowsOf(tables, 'strike')).toEqual([flow('Plant', 'South', 'Ash', 10)]);
  });

  it('lead to the rows that are on show, or to the hub itself if nothing passes through it', () => {
    const inStrike = rowsOf(onePlace('destination', 'Ash'), tables, 'strike');
    expect(tables[inStrike.table].filter(inStrike.includes)).toEqual([tables.flows[1]]);
    const north = rowsOf(onePlace('facility', 'North'), tables);
    expect(tables[north.table].filter(north.includes)).toEqual([tables.mean_flows[0]]);
    expect(rowsOf(onePlace('facility', 'West'), tables).table).toBe('facilities');
  });

  it('have a colour for each of thirty hubs', () => {
    expect(new Set(Array.from({ length: 30 }, (_, at) => distinctColour(at))).size).toBe(30);
  });
});

describe('the Sankey diagram', () => {
  it('keeps apart an origin, a hub and a destination of one name, and shows it as text', () => {
    const name = '{b|Lyon}';
    const sankey = sankeyOf([flow(name, name, name, 5)], openHubs(name));
    const [{ data, links, label }] = sankeyChart(sankey, 't', style).series;
    const ids = data.map((node) => node.name);
    expect(new Set(ids).size).toBe(3);
    expect(links.map(({ source, target }) => [source, target])).toEqual([
      ids.slice(0, 2),
      ids.slice(1),
    ]);
    expect(label.formatter({ dataIndex: 0 })).toBe('{\u200bb|Lyon}');
  });

  it('groups a thousand small destinations by hub, and loses nothing', () => {
    const small = Array.from({ length: 1000 }, (_, at) =>
      flow('Plant', at % 4 ? 'North' : 'South', `D${at}`, 1),
    );
    const flows = [
      ...small,
      flow('Plant', 'South', 'Paris', 200),
      flow('Plant', 'South', 'D1', 0.5),
    ];
    const { nodes, links } = sankeyOf(flows, openHubs('North', 'South'));
    const destinations = nodes.filter(({ kind }) => kind === 'destination');
    expect(destinations.map(({ label, quantity }) => [label, quantity])).toEqual([
      ['750 small destinations', 750.5],
      ['Paris', 200],
      ['250 small destinations', 250],
    ]);
    expect(totalOf(links)).toBe(2 * totalOf(flows));
  });
});

describe('the map', () => {
  const place = (kind, place, latitude, longitude) => ({ kind, place, latitude, longitude });
  const size = { width: 600, height: 300 };

  it('draws a degree of latitude at 60° twice as long as one of longitude', () => {
    expect(project(0, 59.5).y - project(0, 60.5).y).toBeCloseTo(2, 3);
    expect(project(0, 90).y).toBeGreaterThan(-Infinity);
  });

  it('keeps places together across the date line, and counts those without coordinates', () => {
    const { sites, lanes, missing } = sceneOf(
      [place('facility', 'Suva', -18, 178), place('destination', 'Apia', -14, -172)],
      [flow('Plant', 'Suva', 'Apia', 4), flow('Plant', 'Suva', 'Suva', 1)],
      openHubs('Suva'),
    );
    expect(sites.map(({ x }) => x)).toEqual([188, 178]);
    expect(lanes.map(({ hub, place }) => [hub.name, place.name])).toEqual([['Suva', 'Apia']]);
    expect(missing).toBe(2);
  });

  it.each([
    [
      [
        [-70, -50],
        [30, 60],
      ],
    ],
    [
      [
        [4.9, 52.37],
        [4.91, 52.37],
      ],
    ],
    [[[10, 10]]],
  ])('fits %j into view', (coordinates) => {
    const points = coordinates.map(([longitude, latitude]) => project(longitude, latitude));
    const { left, right, top, bottom } = visibleBox(fittedView(points, size), size);
    expect(points.filter(({ x, y }) => left < x && x < right && top < y && y < bottom)).toEqual(
      points,
    );
  });

  it('zooms about the pointer', () => {
    expect(zoomed({ x: 0, y: 0, scale: 10 }, 2, { x: 100, y: 0 })).toEqual({
      x: 5,
      y: 0,
      scale: 20,
    });
  });

  it('names an origin and a hub at one spot on different sides', () => {
    const places = [place('origin', 'Lyon', 0, 0), place('facility', 'Lyon', 0, 0)];
    const labels = labelsOf(sceneOf(places, [], openHubs('Lyon')).sites, 10);
    expect(labels.map(({ site, at }) => [site.kind, Math.sign(at.y)])).toEqual([
      ['facility', -1],
      ['origin', 1],
    ]);
  });
});

describe('costs', () => {
  it('add up to the cost of the plan', async () => {
    const result = await solveHubs(TWO_TOWNS);
    expect(costShares(result).map(({ label, amount }) => [label, amount])).toEqual([
      ['Fixed', 20],
      ['Inbound', 0],
      ['Outbound', 20],
    ]);
    expect(hubFigures(result, format).map(({ label, value }) => [label, value])).toEqual([
      ['Cost', '40'],
      ['Hubs open', '2'],
      ['Carried', '20'],
    ]);
  });

  it('have transport as one part where they come by route', () => {
    const shares = costShares({ figures: { fixedCost: 1, transportCost: 2, handlingCost: 3 } });
    expect(shares.map(({ label }) => label)).toEqual(['Fixed', 'Transport', 'Handling']);
  });
});

describe('changes', () => {
  it('never pass a bound off as an amount, nor round it up', () => {
    const rows = [
      { possible: 'no' },
      { least_change: 7.999 },
      { change: 3 },
      { change: 0 },
      { least_change: -1.001 },
      { change: -5, allowed: 'no' },
    ].map((row) => ({ facility: 'North', action: 'close', ...row }));
    const changes = changesOf(rows, 'close');
    expect(changes.map((change) => describeChange(change, String))).toEqual([
      'Saves 5',
      'Saves at most 1.01',
      'Costs the same',
      '+3',
      'At least +7.99',
      'Not possible',
    ]);
    expect(changes.filter(({ isAllowed }) => !isAllowed)).toEqual([changes[0]]);
    expect(changesOf(rows, 'open')).toEqual([]);
  });

  it('are absent for a reason', () => {
    const plan = { state: 'running', options: { method: 'auto' }, settings: {} };
    expect(whyNoChanges(plan)).toBe(PENDING);
    expect(whyNoChanges({ ...plan, state: 'stopped' })).toContain('Solve again');
    expect(whyNoChanges({ ...plan, settings: { analysis: 'no' } })).toContain('is off');
    expect(whyNoChanges({ ...plan, options: { method: 'logit' } })).toContain('“logit”');
  });
});
