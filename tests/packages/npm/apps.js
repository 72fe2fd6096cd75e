// The small apps that the tests of every host share.
'use strict';
const assert = require('node:assert/strict');
const path = require('node:path');
const { setTimeout } = require('node:timers/promises');
const { boot } = require('../../behaviour/support/boot');
const { readTree, repository } = require('../../behaviour/support/files');

// No rule but the registration makes this function an injected one: its parameters name no known service.
const inbox = 'export function Inbox(web, folder) {\n  this.get = web.get;\n  this.folder = folder;\n}\n';
const imported = 'import { Inbox } from "./inbox.js"; window.keep = Inbox;\n';
const appModule = 'angular.module("app", []).value("folder", 1).factory("web", ["$http", (http) => http])';
const registered = `${imported}${appModule}.service("inbox", Inbox);\n`;
const annotation = /\$inject ?= ?\[["'`]web["'`]/;
const inboxWorks = (code) => boot({ scripts: [code] }, ({ get }) => get('inbox').get === get('$http').get);

function kanbanColumns(code) {
  return boot({ html: '<ui-view></ui-view>', scripts: [code], libs: ['ui-router'], module: 'kanban' }, async ({ window, settle }) => {
    await settle();
    return window.document.querySelectorAll('task-column').length;
  });
}

/** Waits for the output. It saves again now and then, because no watcher says when it has begun to listen. */
async function until(watcher, save, isRight) {
  for (let turn = 0, code = ''; !isRight(code); turn++) {
    assert.ok(turn < 300, `The output stayed:\n${code}`);
    if (turn % 30 === 0) save();
    await setTimeout(100);
    code = await watcher.read();
  }
}

function appsIn(project) {
  let count = 0;
  const appOf = (files, more) => ({ root: project.write(files, `app${count++}`), entry: 'main.js', ...more });

  async function followsTheRegisteringFile(start) {
    const app = appOf({ 'package.json': '{}', 'inbox.js': inbox, 'main.js': imported });
    const watcher = await start(app);
    try {
      for (const [main, isAnnotated] of [[imported, false], [registered, true], [imported, false]]) {
        const save = () => project.write({ 'main.js': main }, app.root);
        await until(watcher, save, (code) => code.includes('.get') && annotation.test(code) === isAnnotated);
      }
    } finally {
      await watcher.close();
    }
  }

  /** The sample that is made of modules, and has no marker. */
  const kanban = (more) => appOf(readTree(path.join(repository, 'samples/kanban')), { entry: 'app/main.js', ...more });
  return { appOf, followsTheRegisteringFile, kanban };
}

module.exports = { annotation, appModule, appsIn, imported, inbox, inboxWorks, kanbanColumns, registered, until };
