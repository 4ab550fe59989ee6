import type { Component } from 'vue';
import type { FileRole } from '../../preload/api';
import type { Tone } from '../kit/tone';

/** The window has an editor area and a panel; each can show a second group of tabs at its side. */
export type GroupId = 'editor' | 'editor-side' | 'panel' | 'panel-side';

export interface Badge {
  text: string | number;
  tone?: Tone;
}

/** A place in a view, to which Go Back can return. */
export interface Bookmark {
  /** Whether the view is at this place now. */
  isHere(): boolean;
  restore(): void;
  dispose?(): void;
}

/** A tab: a file's editor or a pane. It gets the command `show.ID`. */
export interface View {
  id: string;
  title: string;
  /** A codicon's name. */
  icon: string;
  /** Mounted when first shown, and kept while other tabs are in front. */
  component: Component;
  props?: Record<string, unknown>;
  /** Where it starts; the user may move it. */
  group: GroupId;
  order: number;
  /** In a side group, it shows only while one of these views is in front beside it. */
  companionOf?: string[];
  /** The file that Undo works on while it has the keyboard, if that is not the one beside it. */
  edits?: FileRole;
  startsClosed?: boolean;
  shortcut?: string;
  isAvailable?(): boolean;
  isDirty?(): boolean;
  badge?(): Badge | undefined;
  /** Where it is now. Without one, Go Back only brings it to the front. */
  bookmark?(): Bookmark | undefined;
}

/** What `features/NAME/index.ts` adds to the window. The frame finds these files by itself. */
export interface Feature {
  views?: View[];
  /** Each is usually a `StatusItem`. */
  statusItems?: { side: 'left' | 'right'; order: number; component: Component }[];
  /** Shown under the project's files. */
  sidebarSections?: { title: string; order: number; component: Component }[];
  /** Mounted once, for dialogs that commands open. */
  overlays?: Component[];
  /** Runs once, after the project has loaded: for commands, watchers and Monaco providers. */
  setup?(): void;
}

export function defineFeature(feature: Feature | (() => Feature)): () => Feature {
  return typeof feature === 'function' ? feature : (): Feature => feature;
}
