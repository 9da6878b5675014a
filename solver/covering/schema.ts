import { asId, count, money, percent, text } from '../core/columns.ts';
import type { Example } from '../core/model.ts';
import type { Column, Field, TableSchema } from '../core/table.ts';

export const option: Column = {
  name: 'option',
  label: 'Option',
  type: 'text',
  help: 'Your name for the depot, shift or contract.',
  synonyms: [
    ...['option id', 'option name', 'options', 'depot', 'site', 'shift', 'contract', 'supplier'],
    ...['carrier', 'candidate', 'facility', 'station', 'set', 'column', 'standort', 'schicht'],
  ],
};

export const requirement: Column = {
  name: 'requirement',
  label: 'Requirement',
  type: 'text',
  help: 'Your name for the place, hour or task that needs cover.',
  synonyms: [
    ...['requirement id', 'requirement name', 'requirements', 'customer', 'town', 'city', 'region'],
    ...['zone', 'area', 'postcode', 'task', 'slot', 'hour', 'lane', 'need', 'element', 'row'],
    ...['serves', 'kunde', 'anforderung'],
  ],
};

export const cost: Column = {
  name: 'cost',
  label: 'Cost',
  type: 'number',
  min: 0,
  max: 1e12,
  dimension: 'money',
  whenBlank: 'equal costs',
  help: 'What choosing it costs. Without costs, the fewest options are chosen.',
  synonyms: [
    ...[
      'fixed cost',
      'annual cost',
      'cost per year',
      'price',
      'rent',
      'annual rent',
      'monthly rent',
    ],
    ...['fee', 'annual fee', 'kosten', 'preis'],
  ],
};

export const tables: readonly TableSchema[] = [
  {
    name: 'options',
    label: 'Options',
    help: 'What you could choose: depots, shifts, contracts or the like.',
    synonyms: ['option', 'depots', 'sites', 'shifts', 'contracts', 'candidates', 'costs'],
    columns: [asId(option), cost],
  },
  {
    name: 'coverage',
    label: 'Coverage',
    help: 'What each option covers: a row for each pair. A file may also hold a matrix of marks.',
    synonyms: ['covers', 'cover', 'pairs', 'reach', 'matrix', 'abdeckung'],
    columns: [
      { ...option, help: 'An option.' },
      { ...requirement, help: 'A requirement that it covers.' },
      {
        name: 'covers',
        label: 'Covers',
        type: 'yesno',
        rare: true,
        whenBlank: 'yes',
        help: 'With "no", the pair does not count.',
        synonyms: ['covered', 'in reach'],
      },
    ],
  },
  {
    name: 'requirements',
    label: 'Requirements',
    help: 'What must be covered. Without this table, all that the coverage names.',
    synonyms: ['requirement', 'customers', 'towns', 'regions', 'zones', 'tasks', 'needs'],
    optional: true,
    columns: [asId(requirement)],
  },
];

const requirementInResult = text('requirement', 'Requirement', 'The requirement.');

export const resultTables: readonly TableSchema[] = [
  {
    name: 'chosen',
    label: 'Chosen',
    help: 'The options to take.',
    decision: ['cost'],
    columns: [
      text('option', 'Option', 'The option.'),
      money('cost', 'Cost', 'What it costs.'),
      count('covers', 'Covers', 'How many requirements it covers.'),
      count('alone', 'Covers alone', 'How many of them no other chosen option covers.'),
    ],
  },
  {
    name: 'covered',
    label: 'Covered',
    help: 'Each requirement, with each chosen option that covers it.',
    columns: [
      requirementInResult,
      text('option', 'Option', 'A chosen option that covers it.'),
      count(
        'chosen',
        'Chosen options',
        'How many chosen options cover it. With 1, it has no backup.',
      ),
      count('available', 'Possible options', 'How many options could cover it, chosen or not.'),
    ],
  },
  {
    name: 'uncovered',
    label: 'Uncovered',
    help: 'The requirements that no option covers.',
    columns: [requirementInResult],
  },
];

export const figures: readonly Field[] = [
  count('chosen', 'Options chosen', 'How many options the plan takes.'),
  count('options', 'Options on offer', 'How many it could choose from.'),
  count('covered', 'Requirements covered', 'By at least one chosen option.'),
  count('coveredOnce', 'Without backup', 'The requirements that just one chosen option covers.'),
  count('uncovered', 'Uncovered', 'The requirements that no option covers.'),
  percent(
    'correlation',
    'Coverage correlation',
    "The share of an option's requirements that its closest fellow covers too. Morphing helps where it is high.",
  ),
];

export const examples: readonly Example[] = [
  {
    name: 'depots',
    title: 'Choose service depots',
    description: 'Sixty towns must each be within 110 km of one of 36 possible depots.',
  },
];
