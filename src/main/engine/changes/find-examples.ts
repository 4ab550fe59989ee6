// Finds short programs on which two parsers differ, and confirms each by parsing its text.
import type { Work } from '../bench/valid/work';
import { ERROR } from '../runtime/ids';
import type { Alphabet, LetterId } from './alphabet';
import { type Difference, DIFFERENCE_KINDS, differenceOn } from './difference';
import { Leads } from './leads';
import type { Lockstep } from './lockstep';
import { probesOf } from './probes';
import { type Finding, LONGEST_SENTENCE, SentenceSearch } from './sentence-search';
import { type Both, both, EACH, otherThan, type Side } from './side';
import { Stacks } from './stacks';

/** For each side. A step reads one token with both parsers. */
const STEPS_FOR_ALL = 40_000;
const STEPS_FOR_LEADS = 100_000;
/** The same, once a lead has given an example. */
const STEPS_FOR_MORE = 20_000;
const STEPS_FOR_A_LEAD = 10_000;
/** With more, trying all sentences hardly gets past their first token. */
const MANY_LETTERS = 200;
const MOST_LEADS = 300;
const MOST_WRITTEN = 40;
const LABEL = 'Looking for examples';

export interface Examples {
  differences: Difference[];
  /** Strings of up to this many tokens were tried. Absent if the parsers agree on all. */
  reach?: number;
  /** How many texts were tried besides. */
  probed: number;
  /** Those stand for all texts of so many tokens. */
  isExhaustive: boolean;
  /** Some strings of tokens differ, but no text was found for them. */
  isUnwritable: boolean;
}

interface Candidate extends Finding {
  search: SentenceSearch;
}

export function* findExamples(
  sides: Both<Side>,
  alphabet: Alphabet,
  lockstep: Lockstep,
  { each, isHasty, isLeadsOnly }: { each: number; isHasty?: boolean; isLeadsOnly?: boolean },
): Work<Examples> {
  const stacks = both((which) => new Stacks(sides[which]));
  const candidates: Candidate[] = [];
  let isExhaustive = alphabet.isComplete;
  let reach: number | undefined;
  let isSilent = false;
  for (const subject of EACH) {
    const own = lockstep.departures.filter(({ survivor }) => survivor === subject);
    // The other parser then follows this one everywhere.
    if ((lockstep.isFinished || isLeadsOnly) && own.length === 0) continue;
    const search = new SentenceSearch(subject, sides[subject], alphabet.letters, stacks);
    const findings = yield* followLeads(search, sides[otherThan(subject)], lockstep, isHasty);
    yield { done: 0, total: 0, label: LABEL };
    const isEnough = findings.length > 0 && (isHasty || search.writable.length > MANY_LETTERS);
    const short = search.find([], isEnough || isLeadsOnly ? 0 : STEPS_FOR_ALL);
    reach = Math.max(0, Math.min(reach ?? LONGEST_SENTENCE, short.reach));
    isExhaustive &&= canWriteAll(sides[subject]);
    candidates.push(...[...short.findings, ...findings].map((found) => ({ ...found, search })));

    isSilent ||= own.some(({ letters }) => search.firstWritable(letters) === undefined);
  }

  const shown: { candidate?: Candidate; difference: Difference }[] = [];
  const ofKind = (kind: string): typeof shown => shown.filter((it) => it.difference.kind === kind);
  const show = (difference?: Difference, candidate?: Candidate): void => {
    const alike = difference ? ofKind(difference.kind) : [];
    if (
      !difference ||
      alike.some((it) => it.difference.example.trim() === difference.example.trim())
    )
      return;
    if (alike.length < each) shown.push({ difference, candidate });
  };
  let written = 0;
  for (const candidate of candidates.sort((a, b) => a.letters.length - b.letters.length)) {
    const { fate, search, letters } = candidate;
    const alike = ofKind(fate === 'regrouped' ? fate : DIFFERENCE_KINDS[search.subject]);
    const isRepeat = alike.some((it) => it.candidate && isWithin(it.candidate.letters, letters));
    if (alike.length >= each || isRepeat || written++ >= MOST_WRITTEN) continue;
    yield { done: 0, total: 0, label: LABEL };
    const difference = firstDifference(sides, textOf(search, letters));
    isExhaustive &&= difference !== undefined;
    show(difference, candidate);
  }
  const areProbed = !alphabet.isComplete || !lockstep.steersAlike;
  const probes = new Set(
    areProbed && !isLeadsOnly ? sides.flatMap((it) => probesOf(it, alphabet.oddBlanks)) : [],
  );
  for (const text of [...probes].sort((a, b) => a.length - b.length)) {
    yield { done: 0, total: 0, label: LABEL };
    show(firstDifference(sides, text));
  }
  return {
    differences: DIFFERENCE_KINDS.flatMap(ofKind).map(({ difference }) => difference),
    reach,
    probed: probes.size,
    isExhaustive: isExhaustive && !areProbed,
    isUnwritable: isSilent || candidates.length > 0,
  };
}

function* followLeads(
  search: SentenceSearch,
  other: Side,
  lockstep: Lockstep,
  isHasty = false,
): Work<Finding[]> {
  const leads = new Leads(search);
  const findings: Finding[] = [];
  const tried = new Set<string>();
  for (const beginnings of [leads.toDepartures(lockstep), leads.toNewRules(other.grammar)]) {
    let [steps, count] = [0, 0];
    for (const beginning of beginnings) {
      const budget = findings.length === 0 ? STEPS_FOR_LEADS : isHasty ? -1 : STEPS_FOR_MORE;
      if (steps > budget || count++ > MOST_LEADS) break;
      if (tried.size === tried.add(beginning.join()).size) continue;
      yield { done: 0, total: 0, label: LABEL };
      const result = search.find(beginning, STEPS_FOR_A_LEAD, 1);
      steps += result.steps;
      findings.push(...result.findings.map((finding) => search.shortened(finding)));
    }
  }
  return findings;
}

function canWriteAll({ grammar, writer }: Side): boolean {
  const { costs } = writer().yields;
  const isWritable = (it: number): boolean =>
    it === ERROR || it >= grammar.terminalCount || costs[it] < Infinity;
  return grammar.rules.every(({ right }) => right.every(isWritable));
}

function textOf({ side, subject, letters }: SentenceSearch, ids: LetterId[]): string | undefined {
  const terminals = ids.map((id) => letters[id].terminals[subject]);
  const words = ids.map((id, at) => letters[id].word ?? side.writer().wordFor(terminals[at]));
  return side.writer().spell(terminals, words);
}

/** Without its last line break, where that is not needed. */
function firstDifference(sides: Both<Side>, text: string | undefined): Difference | undefined {
  // Half a surrogate pair stands for an included file's edge, and is in no text.
  if (text === undefined || /\p{Cs}/u.test(text)) return undefined;
  const [whole, bare] = [text, text.replace(/\n$/, '')].map((it) =>
    differenceOn(sides, { name: 'the example', text: it }),
  );
  return bare && (!whole || bare.kind === whole.kind) ? bare : whole;
}

/** An example that holds a shorter one, or all but its last token, most likely shows the same thing. */
function isWithin(short: readonly LetterId[], long: readonly LetterId[]): boolean {
  const held = long.reduce((found, letter) => found + Number(letter === short[found]), 0);
  return held >= short.length - Number(short.length > 2 && short.length === long.length);
}
