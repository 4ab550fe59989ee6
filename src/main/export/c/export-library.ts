import { BuildError, type Compilation } from '../../engine/compile/compilation';
import type { StrategyName } from '../../engine/compile/strategy-names';
import { type ModelsConfig, reachOf } from '../../engine/recovery/models';
import { REACH } from '../../engine/recovery/search';
import type { SearchConfig } from '../../engine/recovery/search/config';
import { ParseRun } from '../../engine/runtime/parse-run';
import { GENERATED_MARK } from '../../project/foreign-file';
import type { ExportedFile } from '../export-parser';
import { joinFiles, libraryFile, withSections } from './join-files';
import { kindAssertion, languageData } from './language-data';
import { catalogueData, sentenceData, vocabularyData } from './message-data';
import { modelsSections } from './models-data';
import { Pools, type Sections } from './pools';
import { searchSections } from './search-data';
import { dfaData, lrTableData } from './table-data';

const OWN_PREFIX = 'emend';
const OWN_NAME = /\b(?:emend(?=_|\.h)|EMEND(?=_))/g;

/** `prefix` stands for `emend` in every name. Throws `BuildError`. */
export function exportLibrary(compilation: Compilation, prefix = OWN_PREFIX): ExportedFile[] {
  const { strategy } = compilation;
  if (strategy !== 'search' && strategy !== 'models') {
    throw new BuildError(
      `a C library can hold the strategy search or models, but not ${strategy}: choose one of the two`,
    );
  }
  const [header, code] = [libraryFile('emend.h'), joinFiles(`${strategy}.c`)];
  const sections = sectionsOf(compilation, code);
  checkPrefix(prefix, header + code, Object.values(sections).join(''));
  const renamed = (text: string): string =>
    text.replace(OWN_NAME, (name) => (name === OWN_PREFIX ? prefix : prefix.toUpperCase()));
  const kinds = kindAssertion(compilation.context.grammar, prefix);
  const banner = bannerFor(strategy);
  return [
    {
      name: `${prefix}.c`,
      text: `${banner}#include "${prefix}.h"\n${withSections(renamed(code), sections)}`,
    },
    { name: `${prefix}.h`, text: banner + withSections(renamed(header), { kinds }) },
  ];
}

function sectionsOf(compilation: Compilation, code: string): Sections {
  const { grammar, language } = compilation.context;
  const { config, catalogue } = compilation.prepare();
  const [search, models] = [config as SearchConfig, config as ModelsConfig];
  const isSearch = compilation.strategy === 'search';
  const pools = new Pools();
  const run = new ParseRun(language, '', {});
  run.vocabulary = catalogue?.vocabulary ?? language.vocabulary;
  const named = { ...language, vocabulary: run.vocabulary };
  return {
    language: languageData(pools, grammar, named, isSearch ? REACH : reachOf(models)),
    'lr-tables': lrTableData((isSearch ? search : models).tables, language),
    dfa: dfaData(language.scanner),
    sentences: sentenceData(pools, run, code),
    vocabulary: vocabularyData(pools, run),
    catalogue: catalogueData(pools, run, catalogue),
    ...(isSearch ? searchSections(pools, search, language) : modelsSections(pools, models, run)),
    pools: pools.declarations(),
  };
}

function checkPrefix(prefix: string, code: string, data: string): void {
  if (!/^[A-Za-z]\w{0,39}$/.test(prefix)) {
    throw new BuildError('a prefix is a letter, and then up to 39 letters, digits and underscores');
  }
  if (prefix === OWN_PREFIX) return;
  const names = new Set((code + data).replace(/\/\/.*/g, '').match(/\b[A-Za-z]\w*/g));
  for (const name of names) {
    const renamed = name
      .replace(/^emend(?=_)/, prefix)
      .replace(/^EMEND(?=_)/, prefix.toUpperCase());
    if (renamed !== name && names.has(renamed)) {
      throw new BuildError(
        `the library has a name ${renamed} of its own, so choose another prefix`,
      );
    }
  }
}

function bannerFor(strategy: StrategyName): string {
  return `${GENERATED_MARK}, with the strategy "${strategy}". Change the project, not this file.
// You may use, change and ship it in any program, with no notice. It comes with no warranty.
// SPDX-License-Identifier: MIT-0

`;
}
