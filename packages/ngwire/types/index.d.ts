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

/** The keys mean what they mean in the `annotate` section of `ngwire.json`. */
export interface AnnotateOptions {
  /** Default: `add`. */
  mode?: 'add' | 'remove' | 'rebuild';
  /** Remove or rebuild an annotation even if the parameters cannot restore its names. */
  force?: boolean;
  /** Annotate only functions that carry a marker. */
  explicitOnly?: boolean;
  singleQuotes?: boolean;
  /** `receiver.controller(...)` and its kin count only if the receiver's text matches this pattern. */
  regexp?: string;
  /** New names for services, by old name. */
  rename?: Record<string, string>;
  /** The file or folder that an import name stands for. */
  alias?: Record<string, string>;
  /** Optional libraries whose sites count too. */
  enable?: string[];
  /** Functions and classes whose name matches one of these patterns are injected. */
  matchNames?: string[];
  /** Calls that hand functions to the injector, beyond the built-in ones. `argument` counts from 1. */
  sites?: { call: string; argument: number; property?: string | string[] }[];
  /** With the name `DI`, `DI(function (a) {})` becomes the array form. */
  macros?: string[];
}

export type NamedType =
  'animation' | 'component' | 'constant' | 'controller' | 'directive' | 'factory' | 'filter' | 'provider' | 'service' | 'value';

export type NameFormat = '*' | 'camelCase' | 'lowerCamelCase' | 'lowerCase' | 'screamingSnakeCase' | 'snakeCase' | 'spinalCase'
  | 'trainCase' | 'upperCamelCase' | 'upperCase';

/** The keys mean what they mean in the `classify` section of `ngwire.json`. */
export interface ClassifyOptions
  extends Partial<Record<`${NamedType}Format`, NameFormat>>, Partial<Record<`${NamedType}${'Prefix' | 'Suffix'}`, string>> {
  /** Names the file in messages and maps. */
  path?: string;
  sourceMap?: boolean | (SourceMapOptions & { inputMap?: string });
  /** The module of each class that names none. Default: `app`. */
  appName?: string;
  /** With `Ng`, only `extends Ng.Controller` and its kin count. */
  prefix?: string;
}

/** The keys mean what they mean in the `register` section of `ngwire.json`. */
export interface RegisterOptions extends FileOptions {
  /** The module for whatever names none. */
  module?: string;
  /** Whether `name.type.js` registers what it exports. */
  byFileName?: boolean;
  ignoreTags?: boolean;
  /** The property of `exports` that holds metadata, or `false` for none. Default: `@ng`. */
  jsAnnotation?: string | false;
  jsExtension?: string;
  moduleTemplate?: string;
  injectableTemplate?: string;
  runnableTemplate?: string;
  jsTemplates?: Record<string, string>;
}

/** The keys mean what they mean in the `templates` section of `ngwire.json`. */
export interface TemplateOptions {
  /** Default: `ng`, which is part of every app. */
  module?: string;
  /** Define the module. */
  standalone?: boolean;
  keepWhitespace?: boolean;
  moduleTemplate?: string;
  htmlTemplate?: string;
}

/** Options of the bundler plugins. Paths and globs start from the bundler's root folder. */
export interface PluginOptions extends AnnotateOptions {
  /** The files, folders and globs that form the project. Default: the whole root folder. */
  include?: string | string[];
  /** Files, folders and globs to leave alone. */
  exclude?: string | string[];
}

/** Annotates one file by itself. A fault in the source is a diagnostic; a fault in the call is a `TypeError`. */
export function annotate(source: string, options?: AnnotateOptions & FileOptions): Result;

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
