/** The metrics of a monospaced font of 12 pixels, in which all drawings are set. */
export const CHARACTER_WIDTH = 7.25;
export const LINE_HEIGHT = 17;
export const PADDING = 8;

export const INK = '#20242c';
export const FAINT_INK = '#596170';
export const CONFLICT_INK = '#8a4b00';
export const RULING = '#b9bfca';
export const SHADE = '#f5f6f8';
export const CONFLICT_SHADE = '#fdf1d6';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

type Attributes = Record<string, string | number>;

/** XML has no way at all to write most control characters. */
function escaped(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (found) => ENTITIES[found] ?? '\uFFFD');
}

/** `children` are elements, never a user's text. */
export function element(name: string, attributes: Attributes, children: string[] = []): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(String(value))}"`,
  );
  return `<${name}${written.join('')}>${children.join('')}</${name}>`;
}

export function textElement(text: string, attributes: Attributes): string {
  // Browsers do not inherit it from the document's root.
  const spacing: Attributes = /^ | {2}/.test(text) ? { 'xml:space': 'preserve' } : {};
  return element('text', { ...attributes, ...spacing }, [escaped(text)]);
}

export function svgDocument(width: number, height: number, elements: readonly string[]): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: Math.ceil(width),
    height: Math.ceil(height),
    fill: INK,
    'font-family': 'Menlo, Consolas, DejaVu Sans Mono, monospace',
    'font-size': 12,
  };
  const paper = element('rect', { width: '100%', height: '100%', fill: 'white' });
  return `${element(
    'svg',
    attributes,
    [paper, ...elements].map((each) => `\n${each}`),
  )}\n`;
}
