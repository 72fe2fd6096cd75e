/** @typedef {{ id: number, title: string, stage: string }} Task */

export class Tasks {
  /** @type {Task[]} */
  all = [];

  /**
   * @param {string[]} stages
   * @param {import('./activity.js').default} activity
   */
  constructor(stages, activity) {
    this.stages = stages;
    this.activity = activity;
    this.add('Water the plants');
  }

  /** @param {string} title */
  add(title) {
    const id = this.all.length + 1;
    this.all.push({ id, title, stage: this.stages[0] });
    this.activity.record(id, 'Created');
  }

  /** @param {Task} task */
  advance(task) {
    task.stage = this.stages[this.stages.indexOf(task.stage) + 1];
    this.activity.record(task.id, `Moved to ${task.stage}`);
  }

  /** @param {number} id */
  find(id) {
    return this.all.find((task) => task.id === id);
  }
}
