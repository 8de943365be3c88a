/** A range of colours: of whole numbers, of the days of the week, or of dates. */
import { InputError, quote } from '../../input/errors.js';

const WIDEST_RANGE = 10_000;
const DAY = 86_400_000;
const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const END = String.raw`\d{4}-\d\d-\d\d|0|[1-9]\d*|[a-z]+`;
const RANGE = new RegExp(String.raw`^(${END})(?: ?(?:[-–]|\.\.) ?| (?:to|through) )(${END})$`, 'i');

export interface Range {
  ends: string[];
  /** A day between the ends is spelt as it is among `written`, or else as the ends are. */
  colours: (written: string[]) => string[];
}

const weekdayOf = (word: string): number =>
  word.length < 3 ? -1 : WEEKDAYS.findIndex((day) => day.startsWith(word.toLowerCase()));

export const isWeekday = (word: string): boolean => weekdayOf(word) >= 0;

function spelling(day: number, model: string): string {
  const name = WEEKDAYS.includes(model.toLowerCase()) ? WEEKDAYS[day] : WEEKDAYS[day].slice(0, 3);
  if (model === model.toUpperCase()) return name.toUpperCase();
  return model === model.toLowerCase() ? name : name[0].toUpperCase() + name.slice(1);
}

export function rangeOf(name: string): Range | undefined {
  const ends = RANGE.exec(name)?.slice(1);
  if (!ends) return undefined;
  const counted = (
    steps: number,
    colourAt: (step: number, written: string[]) => string,
  ): Range | undefined => {
    const colours = (written: string[]): string[] => {
      if (steps >= WIDEST_RANGE)
        throw new InputError(`the range ${quote(name)} has more than ${WIDEST_RANGE} colours`);
      return Array.from({ length: steps + 1 }, (_, step) => colourAt(step, written));
    };
    return steps > 0 ? { ends, colours } : undefined;
  };
  if (ends.every(isWeekday)) {
    const [first, last] = ends.map(weekdayOf);
    return counted((last - first + 7) % 7, (step, written) => {
      const day = (first + step) % 7;
      return written.find((word) => weekdayOf(word) === day) ?? spelling(day, ends[0]);
    });
  }
  if (ends.every((end) => end.includes('-'))) {
    const [first, last] = ends.map((end) => Date.parse(end));
    return counted((last - first) / DAY, (step) => new Date(first + step * DAY).toISOString().slice(0, 10));
  }
  const [first, last] = ends.map(Number);
  return counted(last - first, (step) => String(first + step));
}
