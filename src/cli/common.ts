/** What several commands share. */
import { once } from 'node:events';
import { InputError, quote } from '../input/errors.js';
import { numberOrText } from '../input/parameters.js';
import type { ParameterValue, ParameterValues } from '../input/parameters.js';

export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`warning: ${message}\n`);
}

/** A slip on the command line must not put a password in a log. */
export const complain = (text: string): boolean =>
  process.stderr.write(text.replace(/(rediss?:\/\/)\S*@/gi, '$1…@'));

/** Prints `name  value` lines. */
export function printFields(fields: Record<string, string | number>): void {
  const width = Math.max(...Object.keys(fields).map((name) => name.length)) + 2;
  for (const [name, value] of Object.entries(fields)) print(name.padEnd(width) + value);
}

/** For long output: it waits for a slow reader. */
export async function printChunks(chunks: Iterable<string | Uint8Array>): Promise<void> {
  for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}

export function parseValue(text: string): ParameterValue {
  return text === 'true' || text === 'false' ? text === 'true' : numberOrText(text);
}

export function addSetting(setting: string, earlier: ParameterValues = {}): ParameterValues {
  const [name, ...value] = setting.split('=');
  if (value.length === 0) throw new InputError(`--set takes key=value, not ${quote(setting)}`);
  return { ...earlier, [name]: parseValue(value.join('=')) };
}

/** For a flag whose second value would silently drop the first. */
export const onlyOnce =
  (flag: string) =>
  (value: string, earlier?: unknown): string => {
    if (earlier === undefined) return value;
    throw new InputError(`${flag} is given twice, as ${quote(earlier)} and ${quote(value)}, and takes one`);
  };

export class Interruption extends Error {
  constructor(
    message: string,
    readonly exitCode: number,
  ) {
    super(message);
  }
}

const ENDINGS = {
  SIGINT: { word: 'interrupted', exitCode: 130 },
  SIGTERM: { word: 'terminated', exitCode: 143 },
};
/** One Ctrl-C may come twice: from the terminal, and from a parent such as npx that passes it on. */
const ECHO_MILLISECONDS = 500;

function onSignals(names: (keyof typeof ENDINGS)[], advice: string): AbortSignal {
  const controller = new AbortController();
  for (const name of names) {
    const { word, exitCode } = ENDINGS[name];
    const hear = (): void => {
      setTimeout(() => process.off(name, hear), ECHO_MILLISECONDS).unref();
      controller.abort(new Interruption(`${word}${advice && `; ${advice}`}`, exitCode));
    };
    process.on(name, hear);
  }
  return controller.signal;
}

/** Aborts at the first Ctrl-C. A second one ends the process as usual. */
export const onControlC = (advice = ''): AbortSignal => onSignals(['SIGINT'], advice);

/** The same, and also at SIGTERM, which a scheduler says before it kills. */
export const onStopRequest = (advice = ''): AbortSignal => onSignals(['SIGINT', 'SIGTERM'], advice);

export const RESUME_ADVICE = 'the finished runs are saved, and the same command goes on from them';
