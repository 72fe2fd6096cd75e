import type { PluginOptions } from './index';

/** A Babel plugin that annotates AngularJS code before other plugins change it. */
declare function ngwire(api: object, options: PluginOptions, dirname: string): { name: string };
export = ngwire;
