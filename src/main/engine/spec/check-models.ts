import type { ProblemList } from '../grammar/problem-list';
import {
  canLoop,
  DETECTED,
  type ModelShape,
  printItems,
  shapeOf,
} from '../recovery/models/model-shape';
import { ANY, type ModelList, SPELLING } from '../recovery/models/spec';
import type { QuickFix } from '../text/problem';
import { checkMessage } from './check-messages';
import { type Located, type ModelSyntax, spanOf, valuesOf } from './syntax';

/** Each X multiplies the candidates; past this many, a search often runs out of steps. */
const MOST_WILDCARDS = 3;

/** Makes the quick fixes that take a model out of the way, or move it above another. */
export type ModelFixes = (index: number, above?: number) => QuickFix[];

export function checkModels(
  models: readonly ModelSyntax[],
  list: ModelList,
  hasPenalties: boolean,
  fixes: ModelFixes,
  problems: ProblemList,
): void {
  const tried: { shape: ModelShape; index: number }[] = [];
  models.forEach((model, index) => {
    if (model.isOff) return;
    const shape = shapeOf(valuesOf(model.items), list);
    const range = spanOf(model.items);
    if (refuseNumber(model, problems)) return;
    checkMessage(model.pieces, shape, list, problems);
    const flaw = flawOf(shape, list);
    if (flaw) return problems.warning(range, flaw.code, flaw.message, fixes(index));

    const rival = tried.find((earlier) => shadows(earlier.shape, shape, hasPenalties));
    if (rival) {
      const isSame = printItems(rival.shape.items) === printItems(shape.items);
      const message = `this model never wins: ${printItems(rival.shape.items)} comes first, and fits wherever it does`;
      problems.warning(
        range,
        'shadowed-model',
        message,
        fixes(index, isSame ? undefined : rival.index),
      );
    } else if (shape.items.filter((item) => item === ANY).length > MOST_WILDCARDS) {
      const message = `with more than ${MOST_WILDCARDS} X, this model may run out of steps before it finds a repair`;
      problems.warning(range, 'costly-model', message);
    }
    tried.push({ shape, index });
  });
}

/**
 * Each digit is an item, as in SYNTAX, so `0X123` and `0 X 123` are models. But digits that stand
 * apart as a number does, and do not count up, were probably meant as one. True if it is refused.
 */
function refuseNumber({ items }: ModelSyntax, problems: ProblemList): boolean {
  const words: Located<number>[][] = [];
  items.forEach((item, index) => {
    if (items[index - 1]?.end === item.start) words[words.length - 1].push(item);
    else words.push([item]);
  });
  const number = words.find(
    (word) =>
      word.length < items.length &&
      word[0].value > 0 &&
      word.every(({ value }) => value >= 0) &&
      word.some(({ value }, place) => value !== word[0].value + place),
  );
  if (!number) return false;
  const digits = valuesOf(number);
  const cause = `there is no symbol ${digits.join('')}: a model numbers its symbols from 0 to 9`;
  const all = valuesOf(items);
  const repeats = digits.some((digit) => all.indexOf(digit) !== all.lastIndexOf(digit));
  if (repeats) problems.error(spanOf(number), 'malformed-model', cause);
  else {
    const message = `${cause}, so this is read as ${printItems(digits)}`;
    problems.warning(spanOf(number), 'malformed-model', message);
  }
  return repeats;
}

function flawOf(shape: ModelShape, list: ModelList): { code: string; message: string } | undefined {
  const { items } = shape;
  const malformed = (message: string): { code: string; message: string } => {
    return { code: 'malformed-model', message };
  };
  if (list === 'scanner' && items.includes(SPELLING)) {
    return malformed('this model never fits: the scanner corrects no spelling');
  }
  if (canLoop(shape, list)) {
    const message = `this model could loop, since it need not get past symbol ${DETECTED[list]}, the one in error; it is not tried`;
    return { code: 'looping-model', message };
  }
  if (items.slice(0, DETECTED[list] + 1).join() === (list === 'parser' ? '0,1' : '0')) {
    return malformed('this model never fits: it leaves the text as it is up to the error');
  }
  const sources = items.map((item, position) => (item === SPELLING ? position : item));
  const twice = sources.find(
    (source, position) => source >= 0 && sources.indexOf(source) < position,
  );
  if (twice !== undefined) {
    const hint = items[twice] === SPELLING ? '; an S stands for the token of its own position' : '';
    return malformed(`this model uses symbol ${twice} twice${hint}`);
  }
  return undefined;
}

/** Whether the earlier model has a candidate as good as any that the later one has. */
function shadows(earlier: ModelShape, later: ModelShape, hasPenalties: boolean): boolean {
  // Respelling is never penalised, so an X covers it only if nothing else is either.
  const covers = (item: number, position: number): boolean =>
    item === later.items[position] ||
    (item === ANY && later.items[position] === SPELLING && !hasPenalties);
  return (
    earlier.headLength === later.headLength &&
    earlier.resume === later.resume &&
    earlier.items.every(covers)
  );
}
