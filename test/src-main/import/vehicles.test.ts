import { expect, it } from 'vitest';
import { MODELS } from '../../../solver/registry.ts';
import { vehicles } from '../../../solver/vehicles/model.ts';
import { guessModel } from '../../../src-main/import/guess-model.ts';
import { importFiles, readNamed } from '../../support/imports.ts';

const FILES = {
  'legs.csv': 'Origin;Destination;Trip cost (€);Nights\nPort;Town;30,5;1\nTown;PORT;30;2\n',
  'orders.csv': 'Shipment,From,To,Ready,Due,Volume (pallets)\nFish,port,Town,1,2,12\n',
};
const read = (files) => importFiles(files, {}, undefined, vehicles);
const guess = (files) => guessModel(MODELS, readNamed(files).sheets).name;

it('reads and recognises tables in everyday words, with one spelling for each terminal', () => {
  const { problems, moves, commodities, demand } = read(FILES);
  expect(problems).toEqual([]);
  expect(moves).toMatchObject([
    { from: 'Port', to: 'Town', cost: 30.5, duration: 1 },
    { from: 'Town', to: 'Port', cost: 30, duration: 2 },
  ]);
  expect(commodities).toMatchObject([{ origin: 'Port', release: 1, deadline: 2 }]);
  expect(demand).toMatchObject([{ commodity: 'Fish', quantity: 12 }]);
  expect(guess(FILES)).toBe('vehicles');
});

it('reads the moves from a matrix, whose diagonal prices waiting', () => {
  const files = {
    'tariff.csv': ',Port,Town\nPort,5,30\nTown,35,\n',
    'orders.csv': FILES['orders.csv'],
  };
  expect(read(files).moves).toMatchObject([
    { from: 'Port', to: 'Port', cost: 5 },
    { from: 'Port', to: 'Town', cost: 30 },
    { from: 'Town', to: 'Port', cost: 35 },
  ]);
  expect(guess(files)).toBe('vehicles');
});

it('leaves a list of shipments to be packed', () => {
  expect(guess({ 'shipments.csv': FILES['orders.csv'] })).toBe('packing');
});

it.each([
  ['Ice,Town,Port,1,2,3', 'row 3, column E "Due": "Ice" cannot arrive in time: it has 1 period'],
  ['Ice,Town,Prot,1,4,3', 'row 3, column C "To": No move starts or ends at "Prot"'],
  ['Ice,Town,Farm,1,4,3', 'row 3, column C "To": "Ice" cannot arrive: no moves lead from "Town"'],
])('names the file and row of %s', (row, message) => {
  const { problems, obstacles } = read({
    'legs.csv': `${FILES['legs.csv']}Farm;Town;10;1\n`,
    'orders.csv': `${FILES['orders.csv']}${row}\n`,
  });
  expect([...problems, ...obstacles]).toEqual([expect.stringContaining(`orders.csv, ${message}`)]);
});
