// Boots an app on real AngularJS in jsdom.
'use strict';
const vm = require('node:vm');
const { JSDOM, VirtualConsole } = require('jsdom');
const { libraryScripts } = require('./libraries');

const stallMilliseconds = 20_000;
const settleTurns = 8;

function pageTools(window, injector) {
  const $rootScope = injector.get('$rootScope');
  return {
    window,
    get: injector.get,
    render(html) {
      const element = window.angular.element(`<div>${html}</div>`);
      injector.get('$rootElement').append(element);
      injector.get('$compile')(element)($rootScope.$new());
      $rootScope.$digest();
      return element;
    },
    // Several turns rather than one long wait, so that a chain of timers also completes on a busy machine.
    async settle() {
      for (let turn = 0; turn < settleTurns; turn++) {
        await new Promise((resolve) => setTimeout(resolve, 4));
        $rootScope.$digest();
      }
    },
  };
}

/**
 * Loads the libraries and scripts, bootstraps the module on the page's body, and gives what `probe({ window, get, render, settle })`
 * returns, as plain JSON. Rejects if the page throws or logs an error.
 */
async function boot({ scripts, libs = [], module = 'app', strictDi = true, html = '' }, probe) {
  const errors = [];
  const virtualConsole = new VirtualConsole()
    .on('error', (error) => errors.push(error))
    .on('jsdomError', (error) => error.type === 'unhandled exception' && errors.push(error.detail));
  const dom = new JSDOM(html, { url: 'http://localhost/', runScripts: 'outside-only', pretendToBeVisual: true, virtualConsole });
  const { window } = dom;
  // A test brings its own templates and data.
  window.XMLHttpRequest.prototype.open = (method, url) => {
    throw new Error(`The page asked the network for ${url}`);
  };

  try {
    for (const script of [...['angular', ...libs].flatMap(libraryScripts), ...scripts.map((text) => new vm.Script(text))]) {
      script.runInContext(dom.getInternalVMContext());
    }
    // Without markup the app gets an element of its own, which leaves room on the page for a second app.
    const root = html ? window.document.body : window.document.body.appendChild(window.document.createElement('div'));
    root.id ||= 'app';
    const injector = window.angular.bootstrap(root, [module], { strictDi });
    const stalled = new Promise((_, reject) => window.setTimeout(() => reject(new Error('The probe never finished.')), stallMilliseconds));
    const value = await Promise.race([probe(pageTools(window, injector)), stalled]);
    if (errors.length > 0) throw errors[0];
    return JSON.parse(JSON.stringify(value ?? null));
  } catch (error) {
    // What the page logged first is the cause of what the probe then ran into.
    const cause = errors[0] ?? error;
    throw new Error(String(cause?.message ?? cause).replace(/\nhttps?:\S+|\n\s+at .*/g, ''), { cause: error });
  } finally {
    window.close();
  }
}

module.exports = { boot };
