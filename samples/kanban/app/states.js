export const states = [
  { name: 'board', url: '/', component: 'taskBoard' },
  {
    name: 'task',
    url: '/tasks/{id:int}',
    component: 'taskPage',
    resolve: {
      /**
       * @param {import('./services/index.js').Tasks} tasks
       * @param {{ id: number }} $stateParams
       */
      task(tasks, $stateParams) {
        return tasks.find($stateParams.id);
      },
    },
  },
];
