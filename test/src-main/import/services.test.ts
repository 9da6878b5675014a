import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { MODELS } from '../../../solver/registry.ts';
import { services } from '../../../solver/services/model.ts';
import { guessModel } from '../../../src-main/import/guess-model.ts';
import { importFiles, readNamed } from '../../support/imports.ts';

const guess = (files) => guessModel(MODELS, readNamed(files).sheets).name;

const FILES = {
  'stations.csv': 'Station\nPort\nInland\n',
  'tracks.csv': 'Origin;Destination;Transit time;Std dev\nPort;Inland;2;0,4\n',
  'trains.csv': 'Train,From,To,Departs,Payload (t),Cost (€)\n4711,Port,Inland,6,10,900\n',
  'orders.csv': 'Order no,From,To,Weight (kg),Ready,Deadline\nA1,Port,Inland,8500,6,2\n',
};

it('reads and recognises tables in everyday words', () => {
  const { problems, links, shipments } = importFiles(FILES, {}, undefined, services);
  expect(problems).toEqual([]);
  expect(links).toMatchObject([{ from: 'Port', usual_time: 2, deviation: 0.4 }]);
  expect(shipments).toMatchObject([{ shipment: 'A1', volume: 8.5, available: 6, due: 2 }]);
  expect(guess(FILES)).toBe('services');
});

it('recognises its example, and leaves a list of shipments to be packed', () => {
  const folder = 'resources/examples/services/rail';
  const files = readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`)]);
  expect(guess(Object.fromEntries(files))).toBe('services');
  expect(guess({ 'shipments.csv': FILES['orders.csv'] })).toBe('packing');
});

it('names the file and row of a shipment that cannot arrive in time', () => {
  const files = { ...FILES, 'orders.csv': `${FILES['orders.csv']}A2,Port,Inland,100,1,3\n` };
  const { problems, obstacles } = importFiles(files, {}, undefined, services);
  expect([...problems, ...obstacles]).toEqual([
    expect.stringMatching(/orders.csv, row 3, column F "Deadline": Shipment "A2" cannot arrive/),
  ]);
});

it.each(['travel_times', 'Travel times', 'history', 'export'])(
  'finds the travel times by scenario in %s.csv',
  (name) => {
    const observed = 'Scenario,From,To,Time\nclear,Port,Inland,1.5\njam,Port,Inland,3\n';
    const read = importFiles({ [`${name}.csv`]: observed, ...FILES }, {}, undefined, services);
    expect(read.links).toMatchObject([{ usual_time: 2 }]);
    expect(read.travel_times).toMatchObject([{ time: 1.5 }, { scenario: 'jam', time: 3 }]);
  },
);

it('takes travel times without scenarios for the links', () => {
  const { 'tracks.csv': tracks, ...others } = FILES;
  const read = importFiles({ ...others, 'Travel times.csv': tracks }, {}, undefined, services);
  expect(read.problems).toEqual([]);
  expect(read.links).toMatchObject([{ usual_time: 2 }]);
});

it('spells each terminal as the list of terminals does', () => {
  const files = { ...FILES, 'trains.csv': FILES['trains.csv'].replace('Port', 'PORT') };
  const read = importFiles(files, {}, undefined, services);
  expect(read.problems).toEqual([]);
  expect(read.services).toMatchObject([{ from: 'Port' }]);
});
