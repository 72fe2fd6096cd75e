// Runs in the page. ngMock defines `module` and `inject` only where it finds a test framework; this is the least that passes for one.
'use strict';
(() => {
  const before = [];
  const after = [];
  Object.assign(globalThis, {
    mocha: {},
    beforeEach: (hook) => before.push(hook),
    afterEach: (hook) => after.push(hook),
    runSpec(spec) {
      const context = {};
      for (const step of [...before, spec, ...after]) step.call(context);
    },
  });
})();
