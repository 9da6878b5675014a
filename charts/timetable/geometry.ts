/** Where the moves of a repeating timetable lie, in periods across and terminals down. */

/** A leg; or a wait, if it stays at one terminal. */
export interface Move {
  readonly from: string;
  readonly to: string;
  /** In periods from the start of the cycle, which is 0. */
  readonly departure: number;
  /** After the departure, so it may lie in a later cycle. */
  readonly arrival: number;
  /** A move without one is dashed. */
  readonly load: number;
  /** It may be infinite. */
  readonly capacity: number;
  readonly label: string;
  /** The moves of a group share a colour, which the legend names. */
  readonly group?: string;
  /** It stands back, so that the others stand out. */
  readonly isFaded?: boolean;
}

export interface Timetable {
  /** From the top down. */
  readonly terminals: readonly string[];
  /** In one cycle. */
  readonly periods: number;
  readonly moves: readonly Move[];
  /** The planner's number for time 0. Without it, 1. */
  readonly firstPeriod?: number;
  /** Such as "Day". */
  readonly periodName?: string;
  /** Of the loads. */
  readonly unit?: string;
}

type Point = [time: number, row: number];

/** The places along a move that its mark may take, the best first. */
const SHARES = [0.5, 0.32, 0.68, 0.2, 0.8, 0.41, 0.59];
/** About the size of a mark: a share of the cycle, and of the height. */
const CLEARANCE = { across: 0.034, down: 0.055 };

function rowAt(move: Move, time: number, { terminals }: Timetable): number {
  const [from, to] = [terminals.indexOf(move.from), terminals.indexOf(move.to)];
  return from + ((to - from) * (time - move.departure)) / (move.arrival - move.departure);
}

/** A straight piece for each cycle that the move passes through. */
export function strokesOf(move: Move, timetable: Timetable): [Point, Point][] {
  const { periods } = timetable;
  const strokes: [Point, Point][] = [];
  for (let start = move.departure; start < move.arrival;) {
    const offset = periods * Math.floor(start / periods);
    const end = Math.min(move.arrival, offset + periods);
    strokes.push([
      [start - offset, rowAt(move, start, timetable)],
      [end - offset, rowAt(move, end, timetable)],
    ]);
    start = end;
  }
  return strokes;
}

/** A point on each move, clear of the earlier ones where it can be. */
export function marksOf(timetable: Timetable): Point[] {
  const { periods, terminals, moves } = timetable;
  const across = CLEARANCE.across * periods;
  const down = CLEARANCE.down * Math.max(4, terminals.length - 1);
  const marks: Point[] = [];
  const isClear = ([time, row]: Point): boolean =>
    marks.every((mark) => Math.abs(mark[0] - time) > across || Math.abs(mark[1] - row) > down);
  for (const move of moves) {
    const places = SHARES.map((share): Point => {
      const time = move.departure + share * (move.arrival - move.departure);
      return [time % periods, rowAt(move, time, timetable)];
    });
    marks.push(places.find(isClear) ?? places[0]);
  }
  return marks;
}
