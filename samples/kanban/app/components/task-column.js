import { TasksController } from './tasks-controller.js';

export const taskColumn = {
  bindings: { stage: '<', isLast: '<' },
  controller: TasksController,
  template: `
    <h2>{{ $ctrl.stage }}</h2>
    <p ng-repeat="task in $ctrl.tasks.all | filter:{ stage: $ctrl.stage }:true">
      <a ui-sref="task({ id: task.id })">{{ task.title }}</a>
      <button class="advance" ng-if="!$ctrl.isLast" ng-click="$ctrl.tasks.advance(task)">Move on</button>
    </p>`,
};
