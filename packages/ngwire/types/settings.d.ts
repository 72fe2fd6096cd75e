// Generated from src/Ngwire/Configuration by `NGWIRE_UPDATE=1 dotnet test --filter Reference`.

export type OneOrMany<T> = T | T[];

export type NamedType =
  'animation'
  | 'component'
  | 'constant'
  | 'controller'
  | 'directive'
  | 'factory'
  | 'filter'
  | 'provider'
  | 'service'
  | 'value';

export type NameFormat =
  '*'
  | 'camelCase'
  | 'lowerCamelCase'
  | 'lowerCase'
  | 'screamingSnakeCase'
  | 'snakeCase'
  | 'spinalCase'
  | 'trainCase'
  | 'upperCamelCase'
  | 'upperCase';

/** The keys mean what they mean in the `annotate` section of `ngwire.json`. */
export interface AnnotateSettings {
  /** Whether to `add` (the default), `remove` or `rebuild` annotations. */
  mode?: 'add' | 'remove' | 'rebuild';
  /** Remove or rebuild an annotation even if the parameters cannot restore its names. */
  force?: boolean;
  /** Annotate only marked functions. */
  explicitOnly?: boolean;
  /** Do not guess from parameter names that a function is injected. */
  noSignatures?: boolean;
  /** Write `'$http'` instead of `"$http"`. */
  singleQuotes?: boolean;
  /** Treat `x.controller(...)` and the like as a registration only if `x` matches. */
  regexp?: string;
  /** Rename services in registrations and annotations. */
  rename?: Record<string, string>;
  /** Resolve imports of a name to a folder or file. */
  alias?: Record<string, string>;
  /** Treat functions and classes with a matching name as injected. */
  matchNames?: OneOrMany<string | { names: OneOrMany<string>; files?: OneOrMany<string> }>;
  /** More calls that hand functions to the injector. `argument` counts from 1. */
  sites?: OneOrMany<{ call: string; argument: number; property?: OneOrMany<string> }>;
  /** Turn `NAME(function ...)` into an annotation array. */
  macros?: OneOrMany<string>;
  /** Also annotate for an optional library. */
  enable?: OneOrMany<string>;
}

/** The keys mean what they mean in the `check` section of `ngwire.json`. */
export interface CheckSettings {
  /** Leave out the findings with this code. */
  ignore?: OneOrMany<string>;
  /** The severity of each kind of finding, by its code. */
  severity?: Record<string, 'error' | 'warning' | 'info' | 'off'>;
  /** Count a marker as an annotation, so that only a missing marker is reported. */
  trustMarkers?: boolean;
  /** Treat `x.controller(...)` and the like as a registration only if `x` matches. */
  regexp?: string;
  /** Resolve imports of a name to a folder or file. */
  alias?: Record<string, string>;
  /** Treat functions and classes with a matching name as injected. */
  matchNames?: OneOrMany<string | { names: OneOrMany<string>; files?: OneOrMany<string> }>;
  /** More calls that hand functions to the injector. `argument` counts from 1. */
  sites?: OneOrMany<{ call: string; argument: number; property?: OneOrMany<string> }>;
  /** Turn `NAME(function ...)` into an annotation array. */
  macros?: OneOrMany<string>;
  /** Also annotate for an optional library. */
  enable?: OneOrMany<string>;
}

/** The keys mean what they mean in the `classify` section of `ngwire.json`. */
export interface ClassifySettings {
  /** The module for classes that do not name one. The default is `app`. */
  appName?: string;
  /** The namespace of the types, such as `Ng` in `extends Ng.Controller`. */
  prefix?: string;
  /** How animation names are spelled. */
  animationFormat?: NameFormat;
  /** Text before each animation name. */
  animationPrefix?: string;
  /** Text after each animation name. */
  animationSuffix?: string;
  /** How component names are spelled. */
  componentFormat?: NameFormat;
  /** Text before each component name. */
  componentPrefix?: string;
  /** Text after each component name. */
  componentSuffix?: string;
  /** How constant names are spelled. */
  constantFormat?: NameFormat;
  /** Text before each constant name. */
  constantPrefix?: string;
  /** Text after each constant name. */
  constantSuffix?: string;
  /** How controller names are spelled. */
  controllerFormat?: NameFormat;
  /** Text before each controller name. */
  controllerPrefix?: string;
  /** Text after each controller name. */
  controllerSuffix?: string;
  /** How directive names are spelled. */
  directiveFormat?: NameFormat;
  /** Text before each directive name. */
  directivePrefix?: string;
  /** Text after each directive name. */
  directiveSuffix?: string;
  /** How factory names are spelled. */
  factoryFormat?: NameFormat;
  /** Text before each factory name. */
  factoryPrefix?: string;
  /** Text after each factory name. */
  factorySuffix?: string;
  /** How filter names are spelled. */
  filterFormat?: NameFormat;
  /** Text before each filter name. */
  filterPrefix?: string;
  /** Text after each filter name. */
  filterSuffix?: string;
  /** How provider names are spelled. */
  providerFormat?: NameFormat;
  /** Text before each provider name. */
  providerPrefix?: string;
  /** Text after each provider name. */
  providerSuffix?: string;
  /** How service names are spelled. */
  serviceFormat?: NameFormat;
  /** Text before each service name. */
  servicePrefix?: string;
  /** Text after each service name. */
  serviceSuffix?: string;
  /** How value names are spelled. */
  valueFormat?: NameFormat;
  /** Text before each value name. */
  valuePrefix?: string;
  /** Text after each value name. */
  valueSuffix?: string;
}

/** The keys mean what they mean in the `register` section of `ngwire.json`. */
export interface RegisterSettings {
  /** The module for sources that do not name one. */
  module?: string;
  /** Register what `name.type.js` exports. */
  byFileName?: boolean;
  /** Do not register from comment tags. */
  ignoreTags?: boolean;
  /** The property of `exports` that holds metadata. The default is `@ng`. */
  jsAnnotation?: string | false;
  /** Read metadata and file names only in files with this ending, such as `.ng.js`. */
  jsExtension?: string;
  /** The code that gets a module, with `%name%` or `{moduleName}`. */
  moduleTemplate?: string;
  /** The code for a tag, with `%module%`, `%type%`, `%name%` and `%value%`. */
  injectableTemplate?: string;
  /** The code for `@config` and `@run`, with `%module%`, `%type%` and `%value%`. */
  runnableTemplate?: string;
  /** By type, the code for metadata and file names, with `{type}`, `{name}` and `{inject}`. */
  jsTemplates?: Record<string, string>;
}

/** The keys mean what they mean in the `templates` section of `ngwire.json`. */
export interface TemplateSettings {
  /** The module that fills the cache. The default is `ng`, which every app loads. */
  module?: string;
  /** Also define the module. */
  standalone?: boolean;
  /** Leave the HTML exactly as it is. */
  keepWhitespace?: boolean;
  /** The code that gets the module, with `{moduleName}`. */
  moduleTemplate?: string;
  /** The code that adds one file to the module, with `{templateName}` and `{html}`. */
  htmlTemplate?: string;
}
