// Boullier and Jourdan, "A new error repair and recovery scheme for lexical and syntactic
// analysis" (Science of Computer Programming 9, 1987): an ordered list of correction models, tried
// at the error by the scanner or the parser, with a global recovery behind each. Where INRIA's
// SYNTAX departs from the paper we follow the paper; docs/spec.md lists the differences.
import type { SymbolId } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import { lrStrategy, type Reach } from '../../runtime/lr/lr-strategy';
import type { LrTables } from '../../runtime/lr-tables';
import type { Strategy } from '../../runtime/parser';
import { withMargins } from '../../runtime/textless';
import { ParserRecovery } from './parser-recovery';
import { ParserRules } from './parser-rules';
import { ScannerRecovery } from './scanner-recovery';
import { ScannerRules } from './scanner-rules';
import type { RecoverySpec } from './spec';
import { TokenContext } from './token-context';

/** Far more tokens than a model can name. */
const AHEAD = 256;
/** A model needs one token. With more, errors that lie close together share a window. */
const HISTORY = 2048;

export interface ModelsConfig {
  tables: LrTables;
  spec: RecoverySpec;
  /** The scanner rejects a character that cannot follow the previous token. */
  scannerContext: boolean;
  /** If there are any, it checks only characters that can begin one of these. */
  contextTerminals: SymbolId[];
}

export function reachOf({ spec }: ModelsConfig): Reach {
  return { history: HISTORY, ahead: AHEAD + spec.parser.validationLength };
}

export function createStrategy(config: ModelsConfig, language: Language): Strategy {
  const { tables, spec } = config;
  const parserRules = new ParserRules(spec.parser, tables, language);
  const scannerRules = new ScannerRules(spec.scanner, language);
  const context = config.scannerContext
    ? new TokenContext(tables, language.scanner, config.contextTerminals)
    : undefined;
  return lrStrategy(
    tables,
    withMargins(language, {
      ...reachOf(config),
      scan(run, scanner) {
        const recovery = new ScannerRecovery(scannerRules, run, scanner, context);
        return (limit): void => recovery.read(limit);
      },
      start(parse) {
        const recovery = new ParserRecovery(parserRules, parse);
        return (): boolean => recovery.recover();
      },
    }),
  );
}
