import type { Example } from '../core/model.ts';
import type { Column, TableSchema } from '../core/table.ts';

/** As in MPS files, a limit of this size or more is no limit. */
export const UNLIMITED = 1e30;
export const MOST_STAGES = 1000;

const variable: Column = {
  name: 'variable',
  label: 'Variable',
  type: 'text',
  synonyms: ['column', 'decision'],
  help: "The variable's name.",
};
const constraint: Column = {
  name: 'constraint',
  label: 'Constraint',
  type: 'text',
  synonyms: ['row'],
  help: "The constraint's name.",
};
const stage: Column = {
  name: 'stage',
  label: 'Stage',
  type: 'integer',
  min: 1,
  max: MOST_STAGES,
  synonyms: ['period'],
  help: 'When it is decided. Stage 1 is now.',
};
const block: Column = {
  name: 'block',
  label: 'Block',
  type: 'text',
  whenBlank: 'a scenario',
  help: 'One outcome of each block happens, whatever happens in the others. Blank for a scenario.',
};
const outcome: Column = {
  name: 'outcome',
  label: 'Outcome',
  type: 'text',
  synonyms: ['scenario'],
  help: 'The name of the scenario, or of the outcome within its block.',
};

function number(name: string, label: string, help: string, whenBlank?: string): Column {
  return { name, label, help, type: 'number', whenBlank };
}

export const tables: readonly TableSchema[] = [
  {
    name: 'variables',
    label: 'Variables',
    help: 'What is decided, and when.',
    columns: [
      { ...variable, unique: true },
      stage,
      number('cost', 'Cost', 'For each unit. The expected total is minimised.', '0'),
      number('lower', 'Lower limit', 'Its least value. −1e30 is no limit.', '0'),
      number('upper', 'Upper limit', 'Its greatest value.', 'unlimited'),
      {
        name: 'integer',
        label: 'Integer',
        type: 'yesno',
        whenBlank: 'no',
        help: 'Whether it must be whole.',
      },
    ],
  },
  {
    name: 'constraints',
    label: 'Constraints',
    help: 'The rules. Each limits a sum of variables.',
    optional: true,
    columns: [
      { ...constraint, unique: true },
      { ...stage, help: 'When it applies. Its variables are of that stage or earlier ones.' },
      number('lower', 'At least', 'The least that the sum may be.', 'no limit'),
      number('upper', 'At most', 'The most that the sum may be.', 'no limit'),
    ],
  },
  {
    name: 'coefficients',
    label: 'Coefficients',
    help: 'The terms of the sums.',
    optional: true,
    columns: [
      constraint,
      variable,
      number('value', 'Value', 'What the variable is multiplied by.'),
    ],
  },
  {
    name: 'outcomes',
    label: 'Outcomes',
    help: 'What may happen: scenarios, or the outcomes of independent blocks.',
    optional: true,
    key: ['block', 'outcome'],
    columns: [
      block,
      outcome,
      {
        name: 'parent',
        label: 'Parent',
        type: 'text',
        whenBlank: 'none',
        rare: true,
        help: 'An earlier scenario, whose numbers this one has unless it changes them.',
      },
      {
        ...stage,
        help: 'When it becomes known. Before that, a scenario is the same as its parent.',
      },
      {
        ...number(
          'probability',
          'Probability',
          'Its chance within its block, or that of the whole scenario.',
        ),
        min: 0,
        max: 1,
      },
    ],
  },
  {
    name: 'changes',
    label: 'Changes',
    help: 'The numbers that each outcome replaces.',
    optional: true,
    columns: [
      block,
      outcome,
      { ...variable, whenBlank: 'none' },
      { ...constraint, whenBlank: 'none' },
      {
        name: 'part',
        label: 'Part',
        type: 'text',
        choices: ['cost', 'lower', 'upper', 'both', 'coefficient'],
        help: "A variable's cost, one or both limits of a variable or constraint, or a coefficient.",
      },
      number('value', 'Value', 'The new number.'),
    ],
  },
];

export const examples: readonly Example[] = [
  {
    name: 'depots',
    title: 'Lease depots for the peak',
    description:
      'Five depots and their crews, chosen before the season shows how busy it is, and where.',
  },
  {
    name: 'salt',
    title: 'Stock road salt for the winter',
    description:
      'Buy in autumn, reserve at the mine, or pay the spot price, over three months of weather.',
  },
];
