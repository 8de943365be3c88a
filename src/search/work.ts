import type { Budget } from './budget.js';

/** A search that can be put aside and taken up again. Every so often it yields the checks made since it last did. */
export type Work<Result> = Generator<number, Result, void>;

/** Goes on with the work. Resolves to undefined if the budget ends first. */
export async function resume<Result>(work: Work<Result>, budget: Budget): Promise<Result | undefined> {
  let result: Result | undefined;
  await budget.run(() => {
    const step = work.next();
    if (step.done) result = step.value;
    else budget.checks += step.value;
    return step.done === true;
  });
  return result;
}
