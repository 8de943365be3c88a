/**
 * A local search on the rules of full cliques. It finds answers, and proves nothing.
 *
 * A few sweeps of belief propagation say how likely each choice is. Then a Metropolis walk keeps a set of choices that
 * break no rule. It picks a rule that is not met and one of its choices, and takes that in place of its rivals, the more
 * readily the likelier it is and the fewer they are. Without the beliefs, the walk settles two vertices short of an answer.
 * Left to converge, they harden on a wrong guess. An iteration is a batch of proposals, and a check is one proposal.
 */
import type { Random } from '../../random/random.js';
import type { Budget } from '../budget.js';

/** Of the choices in a rule, one is taken; or at most one, in the rules from `exactRules` on. Choice v × k + c gives v the colour c. */
export interface Rules {
  rules: number[][];
  exactRules: number;
}

/** Of the exact ones, since the walk draws one with 16 bits. */
export const MOST_RULES = 1 << 16;

const SWEEPS = 8;
/** How readily it gives up a choice: this falls from the first to the second in each cycle of so many proposals a choice. */
const [HOT, COLD] = [0.011, 0.007];
const CYCLE = 2000;
const BATCH = 1000;
const NONE = -1;

/** Takes each choice that is the last of its rule. Returns those, and the rules that are left; or null at a contradiction. */
function propagate({ rules, exactRules }: Rules): (Rules & { taken: number[] }) | null {
  const rulesWith = new Map<number, number[]>();
  rules.forEach((rule, index) =>
    rule.forEach((choice) => rulesWith.get(choice)?.push(index) ?? rulesWith.set(choice, [index])),
  );
  const open = rules.map((rule) => new Set(rule));
  const met = new Set<number>();
  const taken: number[] = [];
  const pending = [...Array(exactRules).keys()];
  for (const index of pending) {
    if (met.has(index) || open[index].size > 1) continue;
    if (open[index].size === 0) return null;
    const [choice] = open[index];
    const own = rulesWith.get(choice) ?? [];
    taken.push(choice);
    for (const rule of own) met.add(rule);
    for (const rival of own.flatMap((rule) => [...open[rule]]))
      for (const rule of rulesWith.get(rival) ?? [])
        if (open[rule].delete(rival) && rule < exactRules) pending.push(rule);
  }
  const left = [...open.keys()].filter((index) => !met.has(index));
  return {
    taken,
    rules: left.map((index) => [...open[index]]),
    exactRules: left.filter((index) => index < exactRules).length,
  };
}

/** The odds of each choice. A rule tells a member how little its other members want to be taken. */
function beliefs({ rules, exactRules }: Rules, choices: number): Float64Array {
  const odds = new Float64Array(choices).fill(1);
  const messages = rules.map((rule) => rule.map(() => 1));
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    rules.forEach((rule, index) => {
      const incoming = rule.map((choice, place) => odds[choice] / messages[index][place]);
      const sum = incoming.reduce((total, each) => total + each, index < exactRules ? 0 : 1);
      rule.forEach((choice, place) => {
        messages[index][place] = (messages[index][place] + 1 / Math.max(1e-6, sum - incoming[place])) / 2;
        odds[choice] = incoming[place] * messages[index][place];
      });
    });
  return odds;
}

function flattened(lists: number[][]): [starts: Int32Array, items: Int32Array] {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach(({ length }, index) => (starts[index + 1] = starts[index] + length));
  return [starts, Int32Array.from(lists.flat())];
}

/** Which choice holds each rule in the end, or null if the budget ends first. */
async function walk(
  problem: Rules,
  choices: number,
  random: Random,
  budget: Budget,
): Promise<Int32Array | null> {
  const { rules, exactRules } = problem;
  const rulesWith = Array.from({ length: choices }, (): number[] => []);
  rules.forEach((rule, index) => rule.forEach((choice) => rulesWith[choice].push(index)));
  const [ruleStarts, members] = flattened(rules);
  const [choiceStarts, owned] = flattened(rulesWith);
  const favour = beliefs(problem, choices).map((odds) => Math.sqrt(Math.max(1e-6, 1 / (1 + 1 / odds))));
  const frailty = favour.map((each) => 1 / each);
  const holders = new Int32Array(rules.length).fill(NONE);
  const unmet = new Int32Array(exactRules).map((_, rule) => rule);
  const places = unmet.slice();
  let unmetCount = exactRules;

  function take(choice: number): void {
    for (let slot = choiceStarts[choice]; slot < choiceStarts[choice + 1]; slot++) {
      const rule = owned[slot];
      const rival = holders[rule];
      for (let other = rival === NONE ? 0 : choiceStarts[rival]; other < choiceStarts[rival + 1]; other++) {
        holders[owned[other]] = NONE;
        if (owned[other] < exactRules) unmet[(places[owned[other]] = unmetCount++)] = owned[other];
      }
      holders[rule] = choice;
      if (rule >= exactRules) continue;
      const last = unmet[--unmetCount];
      unmet[(places[last] = places[rule])] = last;
    }
  }

  let proposals = 0;
  const isFound = await budget.run(() => {
    const heat = HOT + (COLD - HOT) * ((proposals / (CYCLE * choices)) % 1);
    const coldness = 1 / heat;
    for (let turn = 0; turn < BATCH && unmetCount > 0; turn++) {
      const draw = random.next();
      const rule = unmet[((draw >>> 16) * unmetCount) >>> 16];
      const choice =
        members[ruleStarts[rule] + (((draw & 0xffff) * (ruleStarts[rule + 1] - ruleStarts[rule])) >>> 16)];
      let chance = favour[choice] * coldness;
      for (let slot = choiceStarts[choice], counted = NONE; slot < choiceStarts[choice + 1]; slot++) {
        const rival = holders[owned[slot]];
        if (rival !== NONE && rival !== counted) chance *= heat * frailty[(counted = rival)];
      }
      if (chance >= 1 || random.chance(chance)) take(choice);
    }
    proposals += BATCH;
    budget.checks += BATCH;
    budget.iterations++;
    return unmetCount === 0;
  });
  return isFound ? holders : null;
}

/** A colour for each vertex; or null, if the budget ends first or the rules plainly cannot be met. */
export async function guidedCover(
  rules: Rules,
  k: number,
  random: Random,
  budget: Budget,
): Promise<Int32Array | null> {
  const left = propagate(rules);
  if (!left) return null;
  const names = [...new Set(left.rules.flat())];
  const numbers = new Map(names.map((name, choice) => [name, choice]));
  const renumbered = left.rules.map((rule) => rule.map((name) => numbers.get(name) as number));
  const holders = await walk({ ...left, rules: renumbered }, names.length, random, budget);
  if (!holders) return null;
  const chosen = [...left.taken, ...[...new Set(holders)].flatMap((choice) => names[choice] ?? [])];
  return Int32Array.from(
    chosen.sort((one, other) => one - other),
    (name) => name % k,
  );
}
