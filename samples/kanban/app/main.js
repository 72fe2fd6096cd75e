import * as components from './components/index.js';
import routes from './routes.js';
import { Activity, Tasks } from './services/index.js';

const app = window.angular.module('kanban', ['ui.router'])
  .constant('stages', ['To do', 'Doing', 'Done'])
  .service('activity', Activity)
  .service('tasks', Tasks)
  .config(routes);

for (const [name, definition] of Object.entries(components)) {
  app.component(name, definition);
}
