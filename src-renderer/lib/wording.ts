/** How a result's own sentences are laid out. */

/** These say how a plan was made, and give no cause to doubt it. */
const REMARKS = [
  /^The orders from .+, one for each \w+\.$/,
  /^Held back to test /,
  /^The analysis needs more time /,
];

/** Whether a result's warning can go in small print. Any that is not known here cannot. */
export function isRemark(warning: string): boolean {
  return REMARKS.some((pattern) => pattern.test(warning));
}

/** The sentence that gives the decision and its cost, and whatever follows it. */
export function splitDecision(decision: string): [lead: string, rest: string] {
  const match = /^(Book nothing\.|.*, at a cost of .*?\.) (\p{Lu}.*)$/u.exec(decision);
  return match ? [match[1], match[2]] : [decision, ''];
}
