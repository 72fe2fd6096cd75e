export default class Activity {
  /** @type {{ id: number, text: string }[]} */
  #entries = [];

  /** @param {angular.ILogService} $log */
  constructor($log) {
    this.log = $log;
  }

  /**
   * @param {number} id
   * @param {string} text
   */
  record(id, text) {
    this.#entries.push({ id, text });
    this.log.debug(`Task ${id}: ${text}`);
  }

  /** @param {number} id */
  of(id) {
    return this.#entries.filter((entry) => entry.id === id);
  }
}
