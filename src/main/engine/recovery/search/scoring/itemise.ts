import { lastMove, type Repair } from '../moves/move';
import type { Scene } from '../scene';
import type { Bill } from './prices';
import { chargeMove, chargeProgress } from './surcharges';

/** Makes again, in a list, the charges that the search only added up. */
export function itemiseEstimate(bill: Bill, scene: Scene, repair: Repair): void {
  bill.total = 0;
  bill.lines = [];
  for (let step = repair; step.from; step = step.from) {
    const move = lastMove(step.moves);
    const isRepeated = chargeMove(bill, scene, step.from, move, step.before);
    if (step === repair) chargeProgress(bill, scene, move, repair.reach, isRepeated);
  }
}
