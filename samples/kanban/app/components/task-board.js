import { TasksController } from './tasks-controller.js';

class BoardController extends TasksController {
  title = '';

  /**
   * @param {import('../services/index.js').Tasks} tasks
   * @param {string[]} stages
   */
  constructor(tasks, stages) {
    super(tasks);
    this.stages = stages;
  }

  add() {
    this.tasks.add(this.title);
    this.title = '';
  }
}

export const taskBoard = {
  controller: BoardController,
  template: `
    <h1>Kanban</h1>
    <input ng-model="$ctrl.title" aria-label="New task">
    <button class="add" ng-click="$ctrl.add()" ng-disabled="!$ctrl.title">Add</button>
    <div class="columns">
      <task-column ng-repeat="stage in $ctrl.stages" stage="stage" is-last="$last"></task-column>
    </div>`,
};
