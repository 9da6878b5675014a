import { bareilles2020 } from './bareilles2020.ts';
import { boland2018 } from './boland2018.ts';
import { carpentier2013 } from './carpentier2013.ts';
import { gade2016 } from './gade2016.ts';
import { watson2010 } from './watson2010.ts';
import { watson2011 } from './watson2011.ts';
import { zehtabian2016 } from './zehtabian2016.ts';

export const HEDGING_PAPER_REPORTS = {
  watson2011,
  gade2016,
  boland2018,
  zehtabian2016,
  watson2010,
  carpentier2013,
  bareilles2020,
};
