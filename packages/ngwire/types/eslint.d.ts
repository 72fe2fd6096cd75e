import type { ESLint, Linter } from 'eslint';

/** An ESLint plugin that shows the findings of `ngwire check`. Its options go in `settings.ngwire`. */
declare const ngwire: ESLint.Plugin & { configs: { recommended: Linter.Config } };
export = ngwire;
