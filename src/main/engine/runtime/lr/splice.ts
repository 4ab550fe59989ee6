import type { TokenChange } from '../edit-text';
import type { TokenId } from '../ids';
import type { ParseRun } from '../parse-run';
import type { ScanPoint } from '../scanner/scan-point';

/** A repair around the detection point. */
export interface Splice {
  /** How many consumed tokens it takes back. */
  back: number;
  /** What is parsed instead: tokens that it keeps, and ones from `run.invent`. */
  tokens: readonly TokenId[];
  /** The input token that follows. */
  resume: TokenId;
  /** If the input from there on is to be scanned anew: from where. */
  rescanFrom?: ScanPoint;
}

export interface SplicePlan {
  /** As in the splice, but a token that moves is replaced by a made-up copy. */
  tokens: TokenId[];
  /** Each with the number of the splice's tokens that come before it. */
  changes: (TokenChange & { index: number })[];
}

/** Finds what a splice changes, for a parse that stands at input token `position`. */
export function planSplice(run: ParseRun, position: TokenId, splice: Splice): SplicePlan {
  const kept = run.consumed.length - splice.back;
  const context = run.consumed.slice(Math.max(0, kept - 2), kept);
  const old = run.consumed.slice(kept, run.consumed.length + splice.resume - position);
  for (let token = position; token < splice.resume; token++) old.push(token);
  const places = new Map(old.map((token, place) => [token, place]));

  const plan: SplicePlan = { tokens: [], changes: [] };
  let passed = 0;
  let added: TokenId[] = [];
  const closeGap = (place: number, next: TokenId): void => {
    if (place > passed || added.length > 0) {
      const index = plan.tokens.length;
      const before = [...context, ...plan.tokens.slice(-2)].slice(-2);
      plan.changes.push({ index, before, removed: old.slice(passed, place), added, next });
      for (const token of added) plan.tokens.push(token);
    }
    [passed, added] = [place + 1, []];
  };
  for (const token of splice.tokens) {
    const place = places.get(token);
    if (place !== undefined && place >= passed) {
      closeGap(place, token);
      plan.tokens.push(token);
    } else {
      const isMadeUp = place === undefined && token > run.endToken;
      added.push(isMadeUp ? token : run.invent(run.kindOf(token), run.textOf(token)));
    }
  }
  closeGap(old.length, splice.resume);
  return plan;
}
