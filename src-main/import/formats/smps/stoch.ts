/** The stoch file: what may happen, as scenarios and as independent blocks. */
import type { CoreFile } from './core.ts';
import { entriesIn, isBound, MODIFIERS } from './entries.ts';
import type { Entry, Modifier } from './entries.ts';
import {
  cannotState,
  expectFields,
  faultAt,
  isNumber,
  misplaced,
  numberIn,
  quote,
  unexpected,
} from './lines.ts';
import type { Line, MpsFile, Section } from './lines.ts';
import { stageNamed } from './time.ts';
import type { Stages } from './time.ts';

export interface Outcome {
  /** Null for a scenario. */
  readonly block: string | null;
  readonly name: string;
  readonly parent: string | null;
  readonly stage: number;
  readonly probability: number;
  readonly line: Line;
  /** By name. */
  readonly entries: Map<string, Entry>;
}

const CONTINUOUS = /^(UNIFORM|NORMAL|MVNORMAL|GAMMA|BETA|LOGNORM(AL)?|EXPONENTIAL)$/;
const ROOT = /^'?ROOT'?$/i;

export class StochFile {
  readonly notes: string[] = [];
  readonly #core: CoreFile;
  readonly #stages: Stages;
  readonly #blocks = new Map<string | null, Outcome[]>();
  /** The first outcome to change each number. */
  readonly #changers = new Map<string, Outcome>();

  constructor(file: MpsFile, core: CoreFile, stages: Stages) {
    this.#core = core;
    this.#stages = stages;
    for (const section of file.sections) this.#read(section);
    if (this.#blocks.size === 0) {
      throw faultAt(file.lastLine, 'The file has nothing under INDEP, BLOCKS or SCENARIOS.');
    }
    for (const [block, outcomes] of this.#blocks) if (block !== null) fillFromFirst(outcomes);
    if (!file.isEnded)
      this.notes.push(`${file.name}: There is no ENDATA. Check that the file is whole.`);
  }

  get outcomes(): Outcome[] {
    return [...this.#blocks.values()].flat();
  }

  #read(section: Section): void {
    const { name, header, lines } = section;
    if (!/^(INDEP|BLOCKS|SCENARIOS)$/.test(name)) throw misplaced(section, 'stoch');
    const modify = modifierIn(header);
    const opener = name === 'BLOCKS' ? 'BL' : 'SC';
    let outcome: Outcome | undefined;
    for (const line of lines) {
      if (name === 'INDEP') this.#readIndependent(line, modify);
      else if (this.#opens(line, opener))
        outcome = opener === 'BL' ? this.#readBlock(line) : this.#readScenario(line);
      else if (outcome) this.#enter(outcome, entriesIn(line, line.fields, this.#core, modify));
      else throw unexpected(line, `a line that starts with ${opener}`);
    }
  }

  /** A column may be called BL or SC too. */
  #opens({ fields }: Line, opener: string): boolean {
    const isEntry =
      this.#core.columns.has(fields[0]) && isNumber(fields[2]) && this.#core.rows.has(fields[1]);
    return fields[0].toUpperCase() === opener && !isEntry;
  }

  #readIndependent(line: Line, modify: Modifier): void {
    const { fields } = line;
    const width = isBound(fields, this.#core) && !this.#core.columns.has(fields[1]) ? 4 : 3;
    expectFields(
      line,
      [width + 1, width + 2],
      'a column or RHS, a row, a number, a period and a probability',
    );
    const [entry] = entriesIn(line, fields.slice(0, width), this.#core, modify);
    if (entry.parts.length === 0) return;
    const stage =
      fields.length > width + 1
        ? stageNamed(this.#stages.periods, line, fields[width])
        : (this.#stages.of.get(entry.owner) ?? 1);
    this.#enter(this.#add(line, entry.name, stage, fields[fields.length - 1]), [entry]);
  }

  #readBlock(line: Line): Outcome {
    expectFields(line, [4], "BL, a block's name, a period and a probability");
    const [, block, period, probability] = line.fields;
    return this.#add(line, block, stageNamed(this.#stages.periods, line, period), probability);
  }

  #readScenario(line: Line): Outcome {
    expectFields(line, [5], "SC, a scenario's name, its parent, a probability and a period");
    const [, name, parent, probability, period] = line.fields;
    const isRoot = ROOT.test(parent) && !this.#blocks.get(null)?.some((one) => one.name === parent);
    const stage = stageNamed(this.#stages.periods, line, period);
    return this.#add(line, null, stage, probability, { name, parent: isRoot ? null : parent });
  }

  #add(
    line: Line,
    block: string | null,
    stage: number,
    chance: string,
    names?: Pick<Outcome, 'name' | 'parent'>,
  ): Outcome {
    const siblings = this.#blocks.get(block) ?? [];
    this.#blocks.set(block, siblings);
    const { name, parent } = names ?? { name: String(siblings.length + 1), parent: null };
    const probability = numberIn(line, chance, 'a probability');
    const outcome: Outcome = { block, name, parent, stage, probability, line, entries: new Map() };
    siblings.push(outcome);
    return outcome;
  }

  #enter(outcome: Outcome, entries: readonly Entry[]): void {
    for (const entry of entries) {
      const first = this.#changers.get(entry.name) ?? outcome;
      this.#changers.set(entry.name, first);
      if (first.block !== outcome.block) {
        const other = first.entries.get(entry.name)?.line.number;
        throw faultAt(
          entry.line,
          `Line ${other} changes ${entry.name} too, and the two are independent.`,
        );
      }
      const earlier = outcome.entries.get(entry.name);
      if (earlier && String(earlier.parts) !== String(entry.parts)) {
        throw faultAt(
          entry.line,
          `Line ${earlier.line.number} gives ${entry.name} another number in the same outcome.`,
        );
      }
      outcome.entries.set(entry.name, entry);
    }
  }
}

function modifierIn(header: Line): Modifier {
  let modify = MODIFIERS.REPLACE;
  for (const word of header.fields.slice(1).map((field) => field.toUpperCase())) {
    if (word in MODIFIERS) modify = MODIFIERS[word];
    else if (CONTINUOUS.test(word)) throw cannotState(header, `continuous distributions (${word})`);
    else if (/^LINTR/.test(word)) throw cannotState(header, 'linear transformations (LINTR)');
    else if (word === 'SUB') throw cannotState(header, 'distributions from a subroutine (SUB)');
    else if (word !== 'DISCRETE') {
      throw faultAt(
        header,
        `Expected DISCRETE, REPLACE, ADD or MULTIPLY, but found ${quote(word)}.`,
      );
    }
  }
  return modify;
}

/** What an outcome of a block leaves out is as in the block's first outcome. */
function fillFromFirst([first, ...others]: readonly Outcome[]): void {
  for (const { entries } of others) {
    const own = [...entries];
    entries.clear();
    // Its own come last, so that an FX overrules an inherited UP.
    for (const [name, entry] of first.entries) entries.set(name, entry);
    for (const [name, entry] of own) {
      entries.delete(name);
      entries.set(name, entry);
    }
  }
}
