import { sortSmps } from '../../src-main/import/formats/smps/files.ts';
import { readSmps } from '../../src-main/import/formats/smps/read.ts';

/**
 * Stock costs 2 now and a rush order 5 later, for a demand of 10, 20 or 30. Each unit up to 20 is
 * needed with probability 0.7 or more, and the next with 0.2, so the best is 40 + 0.2 × 50 = 50.
 */
export const DEPOT = {
  'depot.cor': `NAME          DEPOT
ROWS
 N  COST
 L  SPACE
 G  DEMAND
COLUMNS
    STOCK     COST      2.0            SPACE     1.0
    STOCK     DEMAND    1.0
    RUSH      COST      5.0            DEMAND    1.0
RHS
    RHS       SPACE     40.0           DEMAND    20.0
BOUNDS
 UP BND       RUSH      100.0
ENDATA
`,
  'depot.tim': `TIME          DEPOT
PERIODS
    STOCK     SPACE                    NOW
    RUSH      DEMAND                   LATER
ENDATA
`,
  'depot.sto': `STOCH         DEPOT
INDEP         DISCRETE
    RHS       DEMAND    10.0           LATER     0.3
    RHS       DEMAND    20.0           LATER     0.5
    RHS       DEMAND    30.0           LATER     0.2
ENDATA
`,
};

export function readTexts(files) {
  const sources = Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  return readSmps(sortSmps(sources));
}

/** The depot with another stoch file. */
export function depotWith(...lines) {
  return { ...DEPOT, 'depot.sto': ['STOCH', ...lines, 'ENDATA'].join('\n') };
}
