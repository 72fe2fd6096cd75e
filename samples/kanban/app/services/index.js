export { default as Activity } from './activity.js';
export * from './tasks.js';
