import bundles from 'virtual:extension-bundles';
import type { Compilation } from '../../engine/compile/compilation';
import { hoverText } from '../../engine/editor/hover-text';
import { kitOf } from '../../engine/editor/program/describe-language';
import type { ExportedArchive } from '../exported-file';
import { literal, UNPACK_SOURCE } from '../literal';
import type { TargetOptions } from '../targets';
import { type Identity, identityOf } from './identity';
import { syntaxOf } from './syntax';
import { packVsix } from './vsix';

/** What `vscode-languageclient` needs. */
const ENGINE = '^1.91.0';

/** An extension with the language server and the project's tables inside. Throws `BuildError`. */
export function exportExtension(compilation: Compilation, facts: TargetOptions): ExportedArchive[] {
  const kit = kitOf(compilation);
  const identity = identityOf(compilation, facts.caseNames());
  const { configuration, grammar } = syntaxOf(compilation, kit, identity.id);
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const { id, name, description, extensions } = identity;
  const about = { name, summary: description, facts: [{ label: 'Files', words: extensions }] };
  const bytes = packVsix(identity, ENGINE, {
    'package.json': json(packageOf(identity)),
    'README.md': `${hoverText(about, 'markdown')}\n\nMade with Emend. It needs no other program, and no network.\n`,
    'language-configuration.json': json(configuration),
    'syntax.tmLanguage.json': json(grammar),
    'language.cjs': `${UNPACK_SOURCE}\nmodule.exports = ${literal(kit)};\n`,
    ...bundles,
  });
  return [{ name: `${id}.vsix`, bytes, summary: `It serves ${extensions.join(', ')} files.` }];
}

function packageOf({ id, name, description, extensions, publisher, version }: Identity): object {
  const configuration = './language-configuration.json';
  return {
    name: id,
    displayName: name,
    description,
    publisher,
    version,
    categories: ['Programming Languages'],
    engines: { vscode: ENGINE },
    main: './client.cjs',
    activationEvents: [`onLanguage:${id}`],
    // It runs nothing that a workspace holds.
    capabilities: { untrustedWorkspaces: { supported: true } },
    contributes: {
      languages: [{ id, aliases: [name], extensions, configuration }],
      grammars: [{ language: id, scopeName: `source.${id}`, path: './syntax.tmLanguage.json' }],
      configurationDefaults: { [`[${id}]`]: { 'editor.semanticHighlighting.enabled': true } },
    },
  };
}
