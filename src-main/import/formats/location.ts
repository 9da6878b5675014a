import type { Tables } from '../../../solver/core/table.ts';
import type { Tokens } from './tokens.ts';

const ORIGIN = 'source';

/**
 * OR-Library's capacitated warehouse location. A cost is for a customer's whole demand. There are no
 * origins, so one is made up that supplies every site for nothing.
 */
export function readOrlibCap(tokens: Tokens): Tables {
  const sites = tokens.count('the number of sites');
  const customers = tokens.count('the number of customers');
  const facilities = Array.from({ length: sites }, (_, at) => ({
    facility: String(at + 1),
    max: tokens.number(`the capacity of site ${at + 1}`),
    fixed_cost: tokens.number(`the fixed cost of site ${at + 1}`),
  }));
  const served = Array.from({ length: customers }, (_, at) => {
    const destination = String(at + 1);
    const demand = tokens.number(`the demand of customer ${destination}`);
    const legs = facilities.map(({ facility }) => {
      const whole = tokens.number(
        `the cost of serving customer ${destination} from site ${facility}`,
      );
      return { facility, destination, cost: whole / (demand || 1) };
    });
    return { destination, demand, legs };
  });
  return {
    origins: [{ origin: ORIGIN, supply: null }],
    destinations: served.map(({ destination, demand }) => ({ destination, demand })),
    facilities,
    inbound: facilities.map(({ facility }) => ({ origin: ORIGIN, facility, cost: 0 })),
    outbound: served.flatMap(({ legs }) => legs),
  };
}
