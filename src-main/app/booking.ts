/** The setting `booking` is text, and the window shows it as a count for each bin type. */
import { z } from 'zod';
import { parseBooking, writeBooking } from '../../solver/capacity/booking-text.ts';
import { handler } from './handler.ts';
import type { Handler } from './handler.ts';

export interface BookingApi {
  /** Null for text that is no booking of these types. */
  'booking.read': Handler<{ text: string; types: readonly string[] }, number[] | null>;
  'booking.write': Handler<{ counts: readonly number[]; types: readonly string[] }, string>;
}

const TYPES = z.strictObject({ types: z.array(z.string()) });

export function bookingApi(): BookingApi {
  return {
    'booking.read': handler(TYPES.extend({ text: z.string() }), ({ text, types }) => {
      const counts = parseBooking(text, types);
      return Array.isArray(counts) ? counts : null;
    }),

    'booking.write': handler(
      TYPES.extend({ counts: z.array(z.int().nonnegative()) }),
      ({ counts, types }) =>
        writeBooking(
          counts,
          types.map((name) => ({ name })),
        ),
    ),
  };
}
