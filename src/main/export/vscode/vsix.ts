/** The archive that VS Code installs. The same files always give the same bytes. */
import { extname } from 'node:path';
// Its entry for Node declares a `require`, which clashes with the one that the build adds.
import { strToU8, type Zippable, zipSync } from 'fflate/browser';
import { ARCHIVE_MARK } from '../../project/foreign-file';
import type { Identity } from './identity';

const CONTENT_TYPES: Record<string, string> = {
  '.cjs': 'application/javascript',
  '.json': 'application/json',
  '.md': 'text/markdown',
  '.vsixmanifest': 'text/xml',
};
const PROLOGUE = '<?xml version="1.0" encoding="utf-8"?>';

/** `files` are the extension's, by name. `engine` is the range of versions of VS Code. */
export function packVsix(
  identity: Identity,
  engine: string,
  files: Record<string, string>,
): Uint8Array {
  const types = [...new Set(['it.vsixmanifest', ...Object.keys(files)].map(extname))].map(
    (extension) => `<Default Extension="${extension}" ContentType="${CONTENT_TYPES[extension]}"/>`,
  );
  const entries: Zippable = {
    // First and not compressed, so that the mark can be seen.
    'extension.vsixmanifest': [strToU8(manifestOf(identity, engine)), { level: 0 }],
    '[Content_Types].xml': strToU8(
      `${PROLOGUE}\n<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join('')}</Types>\n`,
    ),
  };
  for (const [name, text] of Object.entries(files)) entries[`extension/${name}`] = strToU8(text);
  // A zip holds local times.
  return zipSync(entries, { mtime: new Date(2000, 0, 1) });
}

function manifestOf(
  { id, name, description, publisher, version }: Identity,
  engine: string,
): string {
  return `${PROLOGUE}
${ARCHIVE_MARK}
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${id}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${xmlText(name)}</DisplayName>
    <Description xml:space="preserve">${xmlText(description)}</Description>
    <Categories>Programming Languages</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engine}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="workspace"/>
    </Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
  </Assets>
</PackageManifest>
`;
}

function xmlText(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\p{Cc}\ufffe\uffff]/gu, ' ')
    .replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
