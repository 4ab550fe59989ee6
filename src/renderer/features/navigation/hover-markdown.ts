import type { QueryOutput } from '../../../preload/api';
import type { monaco } from '../../editor/monaco';
import { railroadSvg } from './railroad-svg';

export type Hover = NonNullable<QueryOutput<'navigation.hover'>>;

export function hoverMarkdown({ markdown, railroad }: Hover): monaco.IMarkdownString[] {
  const parts = [markdown];
  if (railroad) parts.push(`![Railroad diagram](${dataUrl(railroadSvg(railroad))})`);
  return parts.map((value) => ({ value }));
}

function dataUrl(svg: string): string {
  const bytes = Array.from(new TextEncoder().encode(svg), (byte) => String.fromCharCode(byte));
  return `data:image/svg+xml;base64,${btoa(bytes.join(''))}`;
}
