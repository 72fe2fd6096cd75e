import type { AnnotateSettings, CheckSettings, ClassifySettings, RegisterSettings, TemplateSettings } from './settings';

export type { NamedType, NameFormat } from './settings';

/** The text of each file, by its path. A path is absolute or starts from the current folder, and need not exist. */
export type Files = Record<string, string>;

/** A problem at one place in one file. */
export interface Diagnostic {
  /** A stable name, such as `syntax-error`. */
  code: string;
  severity: 'info' | 'warning' | 'error';
  path: string;
  /** Counted from 1; 0 means the whole file. */
  line: number;
  /** In UTF-16 units, counted from 1; 0 means the whole file. */
  column: number;
  /** The position just after the place. Only the findings of `check` have it. */
  endLine?: number;
  endColumn?: number;
  message: string;
  /** What to do about it. */
  help: string;
}

/** What became of one file. */
export interface Result {
  /** The new text. A file with an error comes back as it was. */
  code: string;
  /** Whether the job changed anything, apart from a source map's comment. */
  changed: boolean;
  /** The source map as JSON, if one was asked for. */
  map?: string;
  diagnostics: Diagnostic[];
}

export interface SourceMapOptions {
  /** Also append the map to the code. */
  inline?: boolean;
  /** Where the code will be saved. Sources are named from its folder; by default from the current one. */
  outputPath?: string;
  /** The map's `sourceRoot`. It stands for the current folder. */
  sourceRoot?: string;
  /** The input's own map, as JSON. By default its `sourceMappingURL` comment is followed; `false` maps to the input itself. */
  inputMap?: string | false;
}

export interface MapOption {
  sourceMap?: boolean | SourceMapOptions;
}

export interface FileOptions extends MapOption {
  /** Names the file in messages and maps. Its extension tells the language. */
  path?: string;
}

export interface AnnotateOptions extends AnnotateSettings {}

export interface CheckOptions extends CheckSettings {
  /** Vendor scripts. Their modules and services count, and their faults are not reported. */
  libraries?: Files;
}

export interface ClassifyOptions extends ClassifySettings {
  /** Names the file in messages and maps. */
  path?: string;
  sourceMap?: boolean | (SourceMapOptions & { inputMap?: string });
}

export interface RegisterOptions extends RegisterSettings, FileOptions {}

export interface TemplateOptions extends TemplateSettings {}

/** What every host takes. Paths and globs start from the host's root folder. */
export interface HostOptions {
  /** The files, folders and globs that form the project. Default: the `inputs` of `ngwire.json`, or else the whole root folder. */
  include?: string | string[];
  /** Files, folders and globs to leave alone, besides those that `ngwire.json` excludes. */
  exclude?: string | string[];
  /** The settings file, or `false` for none. Default: the nearest `ngwire.json`. Options win over it. */
  config?: string | false;
}

/** Options of the bundler plugins, the loader and the Babel plugin. */
export interface PluginOptions extends AnnotateOptions, HostOptions {}

/** What ESLint's `settings.ngwire` may hold. */
export interface LintOptions extends CheckSettings, HostOptions {}

/** Annotates one file by itself. A fault in the source is a diagnostic; a fault in the call is a `TypeError`. */
export function annotate(source: string, options?: AnnotateOptions & FileOptions): Result;

/** The findings and syntax errors of the scripts and HTML files, which form one app, in the order of their places. */
export function check(files: Files, options?: CheckOptions): Diagnostic[];

/** Turns CoffeeScript classes into registrations. The result is still CoffeeScript. */
export function classify(source: string, options?: ClassifyOptions): Result;

/** Turns comment tags, export metadata and the file's name into registrations. */
export function register(source: string, options?: RegisterOptions): Result;

/** A script that fills `$templateCache`, from the HTML of each name. */
export function templates(files: Record<string, string>, options?: TemplateOptions): string;

/** Files that are analysed together, so that functions are followed across them. Spell a path the same way each time. */
export class Project {
  constructor(files?: Files, options?: AnnotateOptions);
  annotate(path: string, options?: MapOption): Result;
  /** Adds or replaces a file. Any file's result may then differ. */
  update(path: string, source: string): void;
  remove(path: string): void;
}
