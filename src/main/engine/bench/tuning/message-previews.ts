// Finds, for each message of a spec, a case that draws it.
import { createParser } from '../../command/program-tokens';
import type { CaseSource } from '../../compile/sources';
import { createStrategy, type ModelsConfig } from '../../recovery/models';
import type { Model, ModelList, RecoverySpec } from '../../recovery/models/spec';
import type { Language } from '../../runtime/language';
import { fillAbstract } from '../../spec/abstract';
import { type MessageKey, MODEL_LISTS } from '../../spec/syntax';

/** This runs after every edit, beside the bench's own replay, so it looks at few cases. */
const CASES_SEARCHED = 100;
const CASES_STAGED = 20;
const DIAGNOSTICS_SEARCHED = 20;
/** Parts a message from the name that is put before it. */
const TAG_END = '\0';

/** An entry, or a model by its list and index, such as `parser.3`. */
export type PreviewKey = MessageKey | `${ModelList}.${number}`;

export interface Preview {
  caseName: string;
  message: string;
  /** It is drawn only once the models that would repair that error are left out. */
  isStaged: boolean;
}

export type Previews = Partial<Record<PreviewKey, Preview>>;

export async function previewMessages(
  config: ModelsConfig,
  language: Language,
  abstract: string,
  cases: readonly CaseSource[],
  pause: () => Promise<void>,
): Promise<Previews> {
  const previews: Previews = {};
  /** Returns the cases with an error for each list. */
  const search = async (
    among: readonly CaseSource[],
    uses?: (key: PreviewKey) => boolean,
    until?: PreviewKey,
  ): Promise<Record<ModelList, CaseSource[]>> => {
    const strategy = createStrategy({ ...config, spec: tagged(config.spec, uses) }, language);
    const parser = createParser(language, strategy);
    const erroneous: Record<ModelList, CaseSource[]> = { scanner: [], parser: [] };
    for (const source of among) {
      if (until && previews[until]) break;
      await pause();
      const { reports } = parser.parse(source.program, { maxDiagnostics: DIAGNOSTICS_SEARCHED });
      const said = reports.flatMap((report) => [report, ...report.notes]);
      const where = { caseName: source.name, isStaged: uses !== undefined };
      for (const { message: text } of said) {
        const [key, message] = text.split(TAG_END) as [PreviewKey, string?];
        if (message !== undefined) previews[key] ??= { ...where, message };
      }
      if (reports.length === 0) continue;
      const isLexical = reports.some(({ method }) => method === 'scanner');
      erroneous[isLexical ? 'scanner' : 'parser'].push(source);
      const errors = said.filter(({ severity }) => severity === 'error').length;
      const message = fillAbstract(abstract, errors, said.length - errors);
      previews.Abstract ??= { ...where, message };
    }
    return erroneous;
  };

  const erroneous = await search(cases.slice(0, CASES_SEARCHED));
  for (const list of MODEL_LISTS) {
    const among = erroneous[list].slice(0, CASES_STAGED);
    await search(among, (key) => !key.startsWith(list));
    for (const index of config.spec[list].models.keys()) {
      const wanted = `${list}.${index}` as const;
      await search(among, (key) => key === wanted || !key.startsWith(list), wanted);
    }
  }
  return previews;
}

/** Each message starts with its own name. `uses` says which models are tried, if not the usual. */
function tagged(
  { scanner, parser }: RecoverySpec,
  uses?: (key: PreviewKey) => boolean,
): RecoverySpec {
  const tag = (key: PreviewKey, format = ''): string => key + TAG_END + format;
  const models = (list: ModelList, all: Model[]): Model[] =>
    all.map(({ items, message, isOff }, index) => {
      const key = `${list}.${index}` as const;
      return { items, message: [tag(key), ...message], isOff: uses ? !uses(key) : isOff };
    });
  return {
    scanner: {
      ...scanner,
      models: models('scanner', scanner.models),
      detection: tag('Scanner.Detection', scanner.detection),
      keyword: tag('Scanner.Keyword', scanner.keyword),
      halt: tag('Scanner.Halt', scanner.halt),
    },
    parser: {
      ...parser,
      models: models('parser', parser.models),
      forced: [tag('Parser.Forced_Insertion'), ...parser.forced],
      followers: tag('Parser.Followers_Number', parser.followers),
      detection: tag('Parser.Detection', parser.detection),
      restarting: tag('Parser.Restarting', parser.restarting),
      halt: tag('Parser.Halt', parser.halt),
    },
  };
}
