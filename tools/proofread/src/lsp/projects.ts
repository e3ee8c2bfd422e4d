// Which settings a document is checked with: those of the nearest project file above it, else the workspace's.
// Flags and the editor's options override both.
import { findProject } from '@lexmill/command-kit';
import type { Project } from '@lexmill/command-kit/project';
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Language, type LanguageOptions, openLanguage } from './language.js';

export interface ServerOptions extends LanguageOptions {
  /** The one project file for all documents, or false for none. */
  readonly project?: string | false;
  /** Whether a flag or the editor named the dictionary. */
  readonly isDictionaryChosen?: boolean;
}

export interface Setting {
  readonly language: Language;
  readonly project?: Project;
}

interface Opened {
  readonly setting: Promise<Setting>;
  /** The files that it was made from, and their state then. */
  readonly states: Map<string, string>;
}

export function pathOf(uri: string | null | undefined): string | undefined {
  try {
    return fileURLToPath(uri ?? '');
  } catch {
    // A buffer that has never been saved, or a file on another machine.
    return undefined;
  }
}

function stateOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? [stats.ino, stats.size, stats.mtimeMs].join() : '';
}

export class Projects {
  /** By project file. The empty name stands for none. */
  private readonly opened = new Map<string, Opened>();

  constructor(
    private readonly options: ServerOptions,
    private readonly workspace: string,
    private readonly onNote: (message: string) => void,
  ) {}

  /** Gives the same promise until the project file or the decisions change. Without `path`, the workspace's. */
  settingOf(path?: string): Promise<Setting> {
    const { project: named } = this.options;
    const file = (named ?? (path && findProject(dirname(path))) ?? findProject(this.workspace)) || '';
    let opened = this.opened.get(file);
    if (!opened || [...opened.states].some(([watched, state]) => stateOf(watched) !== state)) {
      const states = new Map<string, string>();
      const watch = (watched?: string): unknown => watched && states.set(watched, stateOf(watched));
      this.opened.set(file, (opened = { states, setting: this.open(file, watch) }));
    }
    return opened.setting;
  }

  private async open(file: string, watch: (file?: string) => void): Promise<Setting> {
    let { options } = this;
    let project: Project | undefined;
    if (file) {
      watch(file);
      const { projectOptions, readProject } = await import('@lexmill/command-kit/project');
      project = readProject(file);
      const { isDictionaryChosen, dictionary } = options;
      [project.decisions, project.model].forEach((path) => watch(path));
      const taken = projectOptions(
        project,
        (option) => (option === 'dictionary' ? !isDictionaryChosen : options[option] === undefined),
        isDictionaryChosen ? dictionary : undefined,
      );
      options = { ...options, ...taken };
      this.onNote(`using ${project.file}`);
    }
    watch(options.decisions);
    const language = await openLanguage(options);
    language.decisionFiles.forEach((path) => watch(path));
    return { language, project };
  }
}
