import type { Plugin } from 'esbuild';
import type { PluginOptions } from './index';

/** Annotates AngularJS code before it is compiled and minified. */
declare function ngwire(options?: PluginOptions): Plugin;
export = ngwire;
