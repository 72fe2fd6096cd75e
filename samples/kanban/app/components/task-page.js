export default {
  bindings: { task: '<' },
  controller: class {
    /** @param {import('../services/index.js').Activity} activity */
    constructor(activity) {
      this.activity = activity;
    }
  },
  template: `
    <h1>{{ $ctrl.task.title || 'No such task' }}</h1>
    <ol><li ng-repeat="entry in $ctrl.activity.of($ctrl.task.id)">{{ entry.text }}</li></ol>
    <a ui-sref="board">Back to the board</a>`,
};
