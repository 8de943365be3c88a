/** The half of `auto` that lowers the upper bound. */
import type { Context } from '../../search/context.js';
import { bareRulesOf } from '../../search/exact/clique-rules.js';
import type { Bounds } from './bounds.js';
import { Form } from './form.js';
import { BELIEFS, COVER, FIRST_DUET_MOVES, METHODS, OPTIMISER, PARTIALCOL } from './methods.js';
import type { Lessons, Method } from './methods.js';
import { Question, Questions } from './question.js';
import type { Part } from './question.js';
import { Race } from './race.js';
import { detectableColours, sparseShare } from './sparse.js';

/** Given k, the descent only improves the colouring that comes with a failure. */
const SIDE_SHARE = 0.1;
const QUICK_TURNS = 3;
/** On a Latin square no other search comes near the walk on its cliques, so a race that has it gets more effort too. */
const LATIN = { leastOrder: 10, share: 0.9, effort: 4 };
const LEAP = 0.73;
const LEAP_SHARE = 0.6;

type Aim = 'k' | 'descent' | 'leap' | 'sparse leap';

const only = (method: Method): Map<Method, number> => new Map([[method, 1]]);

export class Colourist {
  readonly form = new Form(METHODS);
  private readonly races = new Map<Aim, Race>();
  private readonly lessons: Lessons;
  private stepsAreEasy: boolean;

  constructor(
    private readonly context: Context,
    private readonly bounds: Bounds,
    private readonly questions = new Questions(context, bounds),
    isPatient = false,
  ) {
    this.lessons = {
      vertexCount: context.graph.vertexCount,
      experiences: new Map(),
      duetMoves: FIRST_DUET_MOVES,
      isPatient,
    };
    this.stepsAreEasy = bounds.k === undefined;
  }

  /** Spends the effort, and spends it again for as long as that brings an improvement. */
  async round(effort: number): Promise<void> {
    const { bounds } = this;
    if (bounds.k !== undefined) await this.pursue('k', bounds.k, effort);
    if (bounds.k === bounds.upper - 1) return;
    for (let before = Infinity; bounds.upper < before;) {
      before = bounds.upper;
      if (this.stepsAreEasy) await this.stepQuickly(before - 1);
      await this.pursue('descent', before - 1, bounds.k === undefined ? effort : SIDE_SHARE * effort);
    }
  }

  /** A colouring hidden far below the best so far is found much sooner by aiming at it than by descending. */
  async leap(effort: number): Promise<void> {
    const { bounds } = this;
    const { graph } = this.context;
    if (bounds.k !== undefined) return;
    const detectable = Math.max(bounds.lower, detectableColours(graph));
    if (detectable < bounds.upper - 1 && sparseShare(graph, detectable) > 0.5)
      await this.pursue('sparse leap', detectable, LEAP_SHARE * effort);
    const k = Math.floor(LEAP * bounds.upper);
    if (this.form.family === 'tabu' && k >= bounds.lowerWithoutCovering)
      await this.pursue('leap', Math.max(bounds.lower, k), LEAP_SHARE * effort);
  }

  /** Gives back the kernels that the resting searches hold. */
  async retire(): Promise<void> {
    for (const race of this.races.values()) await race.abandon();
  }

  private sharesFor(aim: Aim, part: Part, k: number): Map<Method, number> {
    if (aim === 'leap') return only(PARTIALCOL);
    const beliefs = (part.sparseShare ??= sparseShare(part.graph, k));
    if (aim === 'sparse leap') return only(beliefs > 0 ? BELIEFS : PARTIALCOL);
    const mayBeLatin = k >= LATIN.leastOrder && k === this.bounds.lowerWithoutCovering;
    if (mayBeLatin && part.rules === undefined) part.rules = bareRulesOf(part.graph, k) ?? null;
    const [specialist, share] = part.rules ? [COVER, LATIN.share] : [BELIEFS, beliefs];
    const shares = new Map(METHODS.map((method) => [method, (1 - share) * this.form.shareOf(method)]));
    return share > 0 ? shares.set(specialist, share) : shares;
  }

  /** The first steps of a descent on a large graph take less time than reducing it for each. */
  private async stepQuickly(k: number): Promise<void> {
    const { context, bounds } = this;
    const isMoot = (): boolean => bounds.isSettled || !bounds.isOpen(k);
    if (isMoot() || context.budget.hasEnded()) return;
    const question = Question.unreduced(context.graph, k, bounds.colouring);
    const race = new Race(context, question, () => only(OPTIMISER), this.lessons, isMoot);
    for (let turn = 0; turn < QUICK_TURNS && !isMoot(); turn++) {
      const { colouring } = await race.takeTurn();
      if (colouring) bounds.offerColouring(colouring);
    }
    await race.abandon();
    this.stepsAreEasy = isMoot();
  }

  private async pursue(aim: Aim, k: number, effort: number): Promise<void> {
    const { context, bounds, form } = this;
    const isMoot = (): boolean => bounds.isSettled || !bounds.isOpen(k);
    let race = this.races.get(aim);
    if (race?.question.k !== k) {
      await race?.abandon();
      const question = await this.questions.about(k);
      if (!question) return;
      this.races.set(
        aim,
        (race = new Race(context, question, (part) => this.sharesFor(aim, part, k), this.lessons, isMoot)),
      );
    }
    for (let left = effort; left > 0 && !isMoot() && !context.budget.hasEnded();) {
      const turn = await race.takeTurn();
      if (!turn.winner) left -= turn.effort / (race.question.hardPart?.rules ? LATIN.effort : 1);
      else if (turn.winner.family !== 'beliefs')
        form.noteWin(turn.winner.family, turn.winner, turn.wasContested);
      if (turn.colouring) bounds.offerColouring(turn.colouring);
    }
  }
}
