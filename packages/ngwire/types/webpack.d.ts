import type { WebpackPluginInstance } from 'webpack';
import type { PluginOptions } from './index';

/** Annotates AngularJS code before it is compiled and minified. */
declare function ngwire(options?: PluginOptions): WebpackPluginInstance;
export = ngwire;
