import type { Example } from '../core/model.ts';
import type { Column, TableSchema } from '../core/table.ts';

export const AMOUNT = { type: 'number', min: 0, max: 1e9, dimension: 'measure' } as const;
export const PRICE = { type: 'number', min: 0, max: 1e12, dimension: 'money' } as const;
const UNLIMITED = ['unlimited', 'inf', 'infinite', 'none', 'no limit', '∞'];
const LIMIT = {
  type: 'integer',
  min: 0,
  max: 1e6,
  whenBlank: 'no limit',
  blankWords: UNLIMITED,
} as const;

const contracts: TableSchema = {
  name: 'contracts',
  label: 'Contracts',
  help: 'What you can sign, now or in a later period. Each can be signed several times over.',
  synonyms: ['contract', 'offers', 'leases', 'charters', 'tenders', 'vertrage'],
  columns: [
    {
      name: 'contract',
      label: 'Contract',
      type: 'text',
      unique: true,
      help: 'Your name for the kind of contract.',
      synonyms: [
        'contract name',
        'contract type',
        'contract id',
        'offer',
        'lease',
        'vertrag',
        'name',
        'type',
        'id',
      ],
    },
    {
      name: 'capacity',
      label: 'Capacity',
      ...AMOUNT,
      min: undefined,
      above: 0,
      help: 'What one contract provides in each period that it runs.',
      synonyms: ['capacity per period', 'size', 'space', 'allotment', 'kapazitat'],
    },
    {
      name: 'cost',
      label: 'Cost per period',
      ...PRICE,
      help: 'What one contract costs in each period that it runs, used or not.',
      synonyms: [
        ...['period', 'week', 'month', 'quarter', 'year'].flatMap((period) => [
          `cost per ${period}`,
          `rent per ${period}`,
        ]),
        'monthly cost',
        'price',
        'rent',
        'rate',
        'kosten',
        'preis',
        'miete',
      ],
    },
    {
      name: 'lead_time',
      label: 'Lead time',
      type: 'integer',
      min: 0,
      max: 1000,
      whenBlank: 'at once',
      help: 'The periods from signing to its start. At 0, it serves the period in which it is signed.',
      synonyms: ['lead', 'notice', 'notice period', 'delay', 'vorlauf', 'vorlaufzeit'],
    },
    {
      name: 'duration',
      label: 'Duration',
      type: 'integer',
      min: 1,
      max: 1000,
      whenBlank: 'one period',
      help: 'The periods that it runs.',
      synonyms: ['term', 'contract length', 'length', 'periods', 'tenor', 'laufzeit', 'dauer'],
    },
    {
      name: 'fee',
      label: 'Signing fee',
      ...PRICE,
      whenBlank: 'none',
      help: 'Paid once for each contract, on signing.',
      synonyms: ['signing fee', 'setup cost', 'setup fee', 'one off cost', 'upfront cost'],
    },
    {
      name: 'max_signed',
      label: 'Most per period',
      ...LIMIT,
      rare: true,
      help: 'How many can be signed in one period.',
      synonyms: ['most per period', 'max per period', 'max new'],
    },
    {
      name: 'max_running',
      label: 'Most at a time',
      ...LIMIT,
      help: 'How many can run at the same time.',
      synonyms: [
        'most at a time',
        'max at a time',
        'max active',
        'available',
        'max',
        'limit',
        'max count',
      ],
    },
    {
      name: 'now_only',
      label: 'Only now',
      type: 'yesno',
      rare: true,
      whenBlank: 'no',
      help: 'Whether the offer lapses if it is not signed now.',
      synonyms: ['only now'],
    },
  ],
};

export const path: Column = {
  name: 'path',
  label: 'Path',
  type: 'text',
  whenBlank: 'the only path',
  help: 'Your name for one way that the future may go.',
  synonyms: [
    'path id',
    'path name',
    'scenario',
    'scenario id',
    'scenario name',
    'trajectory',
    'sample',
    'run',
    'case',
    'pfad',
    'szenario',
  ],
};
export const period: Column = {
  name: 'period',
  label: 'Period',
  type: 'text',
  help: 'A number, a month, a quarter or a date, such as 3, 2027-03 or Q1 2027.',
  synonyms: [
    'month',
    'quarter',
    'week',
    'date',
    'day',
    'year',
    'stage',
    'time',
    't',
    'periode',
    'monat',
    'quartal',
    'woche',
    'datum',
  ],
};
const demand: Column = {
  name: 'demand',
  label: 'Demand',
  ...AMOUNT,
  help: 'The capacity that is needed in the period.',
  synonyms: [
    'forecast',
    'volume',
    'quantity',
    'qty',
    'requirement',
    'need',
    'load',
    'bedarf',
    'nachfrage',
    'menge',
  ],
};
export const spotPrice: Column = {
  name: 'spot_price',
  label: 'Spot price',
  ...PRICE,
  help: 'For one unit of capacity in that period, without a contract.',
  synonyms: ['spot', 'spot rate', 'spot cost', 'market price', 'market rate', 'price', 'spotpreis'],
};
const ownSpotPrice: Column = { ...spotPrice, whenBlank: 'from the prices or the settings' };
export const probability: Column = {
  name: 'probability',
  label: 'Probability',
  type: 'percent',
  whenBlank: 'an equal share of the rest',
  help: "The whole path's chance, on one of its rows or on all. Together the paths make 100%.",
  synonyms: ['prob', 'p', 'chance', 'likelihood', 'wahrscheinlichkeit'],
};

const paths: TableSchema = {
  name: 'paths',
  label: 'Demand paths',
  help: 'Ways that demand may go, each with a row for every period. Give these or a tree.',
  synonyms: ['demand', 'forecast', 'forecasts', 'scenarios', 'simulation', 'bedarf'],
  optional: true,
  key: ['path', 'period'],
  columns: [path, period, demand, ownSpotPrice, { ...probability, rare: true }],
};

const tree: TableSchema = {
  name: 'tree',
  label: 'Scenario tree',
  help: 'A row for each node: one period, after one history. Give this or demand paths.',
  synonyms: ['nodes', 'baum'],
  optional: true,
  columns: [
    {
      name: 'node',
      label: 'Node',
      type: 'text',
      unique: true,
      help: 'Your name for the node.',
      synonyms: ['node id', 'node name', 'knoten', 'id', 'name'],
    },
    {
      name: 'parent',
      label: 'Parent',
      type: 'text',
      whenBlank: 'in the first period',
      help: 'The node of the period before.',
      synonyms: [
        'parent id',
        'parent node',
        'predecessor',
        'ancestor',
        'previous',
        'follows',
        'vorganger',
      ],
    },
    {
      ...probability,
      help: "Its chance once its parent is reached. A parent's children make 100%.",
      synonyms: [...(probability.synonyms ?? []), 'conditional probability'],
    },
    demand,
    ownSpotPrice,
    {
      name: 'spot_limit',
      label: 'Spot limit',
      ...AMOUNT,
      rare: true,
      whenBlank: 'as in the settings',
      help: 'The most that the spot market has there.',
      synonyms: ['max spot', 'spot capacity', 'spot available'],
    },
    { ...period, whenBlank: 'numbered from 1' },
  ],
};

const prices: TableSchema = {
  name: 'prices',
  label: 'Spot prices',
  help: 'Spot prices by period, where they do not stand beside the demand.',
  synonyms: ['spot', 'price', 'rates', 'preise'],
  optional: true,
  key: ['path', 'period'],
  columns: [{ ...path, whenBlank: 'every path' }, period, spotPrice],
};

const held: TableSchema = {
  name: 'held',
  label: 'Already held',
  help: 'Capacity that you own or have signed for. No plan changes its cost, so that is left out.',
  synonyms: ['existing', 'owned', 'own', 'current', 'signed', 'bestand'],
  optional: true,
  columns: [
    {
      name: 'name',
      label: 'Name',
      type: 'text',
      whenBlank: 'no name',
      help: 'Your name for it.',
      synonyms: ['contract', 'site', 'asset', 'description'],
    },
    {
      name: 'capacity',
      label: 'Capacity',
      ...AMOUNT,
      help: 'What it provides in each period.',
      synonyms: ['size', 'space', 'kapazitat'],
    },
    {
      name: 'from',
      label: 'From',
      type: 'text',
      whenBlank: 'the first period',
      help: 'Its first period.',
      synonyms: ['start', 'starts', 'first period', 'von'],
    },
    {
      name: 'until',
      label: 'Until',
      type: 'text',
      whenBlank: 'the last period',
      help: 'Its last period.',
      synonyms: ['to', 'end', 'ends', 'expires', 'last period', 'bis'],
    },
  ],
};

export const tables: readonly TableSchema[] = [contracts, paths, tree, prices, held];

export const examples: readonly Example[] = [
  {
    name: 'warehouse',
    title: 'Warehouse space',
    description:
      'Three kinds of lease over six quarters, against 120 paths of demand and spot prices.',
  },
];
