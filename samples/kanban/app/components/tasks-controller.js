export class TasksController {
  /** @param {import('../services/index.js').Tasks} tasks */
  constructor(tasks) {
    this.tasks = tasks;
  }
}
