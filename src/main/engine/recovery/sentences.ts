// The sentences of the papers' LR methods, and of the check of names.
import { sentence } from '../runtime/messages/fact';

export const stops = sentence('stops', 'parsing stops: {reason}');
export const noSynchronisingToken = sentence(
  'no-synchronising-token',
  'no synchronising token lets it go on',
);
export const noNonterminal = sentence(
  'no-nonterminal',
  'none of the chosen nonterminals can begin here',
);
export const noFollower = sentence('no-follower', 'no later token can follow {phrases}');
export const noRoutine = sentence('no-routine', 'no routine applies');
export const noInput = sentence('no-input', 'the input is at its end');
export const noErrorRule = sentence('no-error-rule', 'no rule with the error token applies here');
export const aborted = sentence('aborted', 'an action calls YYABORT');
export const refusedPhrase = sentence(
  'refused-phrase',
  'the action of this {phrase} calls {macro}',
);
export const endlessRecovery = sentence(
  'endless-recovery',
  "Bison's parser would loop for ever here, as its recovery consumes no token",
);
export const changeOnLine = sentence('change-on-line', '{change} on line {line}');
export const repairHere = sentence('repair-here', 'the repair is made here, on line {line}');
export const repairChanged = sentence(
  'repair-changed',
  'this changes the repair of the error before',
);
export const asLikely = sentence('as-likely', 'as likely: {change}');
export const undeclaredName = sentence(
  'undeclared-name',
  '{name} is not declared; it is taken as {kind} from here on',
);
export const undeclaredNameNear = sentence(
  'undeclared-name.near',
  '{name} is not declared; it is taken as {kind} from here on; did you mean {other}?',
);
export const redeclaredName = sentence('redeclared-name', '{name} is declared twice in one scope');
export const misusedName = sentence(
  'misused-name',
  '{name} is used as {use}, but its kind is {kind}',
);
export const declared = sentence('declared', '{name} became {kind} here');
export const writeName = sentence('write-name', 'write {name}');
