// The parser's part of a recovery spec, as `recovery/models/spec.c` declares it.
import type { ModelsConfig } from '../../engine/recovery/models';
import { ParserRules } from '../../engine/recovery/models/parser-rules';
import type { MessagePiece } from '../../engine/recovery/models/spec';
import type { ParseRun } from '../../engine/runtime/parse-run';
import { describeToken } from '../../engine/runtime/wording';
import { constants, records } from './c-source';
import type { Pools, Sections } from './pools';

/** As in `spec.c`. */
const PIECE = { text: 0, source: 1, position: 2 };

export function modelsSections(pools: Pools, config: ModelsConfig, run: ParseRun): Sections {
  const spec = config.spec.parser;
  const rules = new ParserRules(spec, config.tables, run.language);
  const messageOf = (pieces: readonly MessagePiece[]): number =>
    pools.list(
      pieces.flatMap((piece) => {
        if (typeof piece === 'string') return [PIECE.text, pools.text(piece)];
        return 'source' in piece ? [PIECE.source, piece.source] : [PIECE.position, piece.position];
      }),
    );
  const models = rules.shapes.flatMap((shape, index) => {
    if (!shape) return [];
    const { items, headLength, resume, dropped } = shape;
    return [
      [
        pools.list(items),
        headLength,
        resume,
        pools.list(dropped),
        messageOf(spec.models[index].message),
      ],
    ];
  });
  const terminals = run.language.terminals.map((_, terminal) => [
    pools.text(rules.nameOf(terminal)),
    pools.text(describeToken(run, run.invent(terminal, null))),
    ...[rules.dontDelete, rules.dontInsert, rules.keyTerminals].map((set) => set.has(terminal)),
  ]);
  const keywords = rules.keywords.map(({ terminal, word }) => [terminal, pools.text(word)]);
  const settings = constants({
    MODEL_COUNT: models.length,
    KEYWORD_COUNT: keywords.length,
    PREFERENCE: pools.list(rules.preference),
    VALIDATION_LENGTH: spec.validationLength,
    FOLLOWERS_NUMBER: spec.followersNumber,
    FORCED_MESSAGE: messageOf(spec.forced),
    FOLLOWERS_FORMAT: pools.text(spec.followers),
    DETECTION_FORMAT: pools.text(spec.detection),
    RESTARTING_FORMAT: pools.text(spec.restarting),
    HALT_FORMAT: pools.text(spec.halt),
  });
  return {
    spec:
      settings +
      records('Model', 'MODELS', models) +
      records('TerminalRules', 'RULES', terminals) +
      records('Keyword', 'KEYWORDS', keywords),
  };
}
