/** A language as plain data, so that it can be served on another thread, or without the generator. */
import type { PreparedStrategy } from '../../compile/compilation';
import type { StrategyName } from '../../compile/strategy-names';
import { withCatalogue } from '../../recovery/catalogue';
import * as condense from '../../recovery/condense';
import * as forwardMove from '../../recovery/forward-move';
import * as gotoPanic from '../../recovery/goto-panic';
import * as leastCost from '../../recovery/least-cost';
import { withLexerMessages } from '../../recovery/lexer-messages';
import * as leastCostInsert from '../../recovery/least-cost-insert';
import * as llPanic from '../../recovery/ll-panic';
import * as minDistance from '../../recovery/min-distance';
import * as models from '../../recovery/models';
import { withNames } from '../../recovery/names';
import * as operator from '../../recovery/operator';
import * as panic from '../../recovery/panic';
import * as phrase from '../../recovery/phrase';
import * as search from '../../recovery/search';
import { advisor } from '../../recovery/search/advice';
import * as stop from '../../recovery/stop';
import * as yacc from '../../recovery/yacc';
import type { Language } from '../../runtime/language';
import { Parser, type Strategy } from '../../runtime/parser';
import { SourceParser } from '../../runtime/sources/source-parser';
import type { Traits } from './traits';

export interface LanguageKit {
  language: Language;
  recovery: Omit<PreparedStrategy, 'definition' | 'strategy' | 'parser'> & {
    strategy: StrategyName;
  };
  traits: Traits;
}

const STRATEGIES: Record<StrategyName, (config: never, language: Language) => Strategy> = {
  models: models.createStrategy,
  search: (config, language) => search.createStrategy(config, language, advisor),
  yacc: yacc.createStrategy,
  stop: stop.createStrategy,
  panic: panic.createStrategy,
  'goto-panic': gotoPanic.createStrategy,
  phrase: phrase.createStrategy,
  'forward-move': forwardMove.createStrategy,
  'least-cost': leastCost.createStrategy,
  'least-cost-insert': leastCostInsert.createStrategy,
  'll-panic': llPanic.createStrategy,
  operator: operator.createStrategy,
  condense: condense.createStrategy,
  'min-distance': minDistance.createStrategy,
};

export function parserOf({ language, recovery }: LanguageKit): Parser {
  const { config, lexerMessages, names, catalogue, sources } = recovery;
  let strategy = STRATEGIES[recovery.strategy](config as never, language);
  if (lexerMessages) strategy = withLexerMessages(strategy, lexerMessages);
  if (names) strategy = withNames(strategy, names);
  if (catalogue) strategy = withCatalogue(strategy, catalogue);
  return sources ? new SourceParser(language, strategy, sources) : new Parser(language, strategy);
}
