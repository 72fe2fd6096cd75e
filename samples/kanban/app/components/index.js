export { taskBoard } from './task-board.js';
export { taskColumn } from './task-column.js';
export { default as taskPage } from './task-page.js';
