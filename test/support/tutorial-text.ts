import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';

/** One section of docs/tutorial.md, as the source of what is clicked, typed and expected. */
export class TutorialStep {
  readonly title: string;
  private readonly text: string;
  private readonly unused: Set<string>;

  /** 0 is the introduction. */
  constructor(number: number) {
    this.text = TutorialStep.sections()[number];
    this.title = this.text.split('\n')[0].replace('# ', '');
    this.unused = new Set(this.all(/\*\*(.+?)\*\*/gs).map(unwrapped));
  }

  static sections(): string[] {
    return readFileSync('docs/tutorial.md', 'utf8').replaceAll('\r', '').split(/^## /m);
  }

  /** The bold names that `name` was not asked for. */
  get unusedNames(): string[] {
    return [...this.unused];
  }

  /** The words, which the text must have. */
  says(words: string): string {
    expect(unwrapped(this.text)).toContain(words);
    return words;
  }

  /** A button, command or pane, which the text must have in bold. */
  name(name: string): string {
    this.says(`**${name}**`);
    this.unused.delete(name);
    return name;
  }

  /** A key as Playwright spells it. */
  key(key: string): string {
    this.says(`ress ${key}`);
    return key.replace('Ctrl', 'ControlOrMeta');
  }

  /** The first group of each match. There must be one. */
  all(pattern: RegExp): string[] {
    const found = [...this.text.matchAll(pattern)].map((match) => match[1]);
    expect(found, String(pattern)).not.toEqual([]);
    return found;
  }

  block(language: string): string {
    return this.all(new RegExp('```' + language + '\n(.*?)```', 'gs'))[0];
  }

  /** What the reader types into a field. */
  field(name: string): string {
    return this.all(new RegExp(`\\*\\*${this.name(name)}\\*\\*: \`(.*)\``, 'g'))[0];
  }
}

function unwrapped(text: string): string {
  return text.replace(/\s+/g, ' ');
}
