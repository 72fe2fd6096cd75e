// Whatever happens to the process or the disk, each file is whole afterwards: old or new.
'use strict';
const assert = require('node:assert/strict');
const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { describe, test } = require('node:test');
const { ANNOTATED, BARE, binary, isUnix, run, shell } = require('./support/runs');
const { readTree, withFolder } = require('./support/files');

const padding = (kilobytes) => `// ${'x'.repeat(1020)}\n`.repeat(kilobytes);
const LARGE = padding(600);
const smallAndLarge = new Map([['large.js', BARE + LARGE], ['small.js', BARE]]);
const onlySmallIsDone = new Map([['large.js', BARE + LARGE], ['small.js', ANNOTATED]]);

/** Sends the signal as soon as the first temporary file appears. Gives the names of the other files, and of the finished ones. */
async function interrupt(signal) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire-test-'));
  const [names, tail] = [Array.from({ length: 400 }, (_, i) => `${i}.js`), padding(32)];
  names.forEach((name) => fs.writeFileSync(path.join(cwd, name), BARE + tail));
  const watcher = fs.watch(cwd);
  try {
    const child = spawn(binary, ['annotate', '.', '--write'], { cwd, stdio: 'ignore' });
    watcher.once('change', () => child.kill(signal));
    await once(child, 'exit');

    const tree = readTree(cwd);
    assert.deepEqual(names.filter((name) => ![BARE + tail, ANNOTATED + tail].includes(tree.get(name))), [], 'These files are damaged.');
    assert.equal(run(cwd, ['annotate', '.', '--write']).status, 0);
    assert.ok(names.every((name) => fs.readFileSync(path.join(cwd, name), 'utf8') === ANNOTATED + tail), 'A second run finishes the job.');
    return {
      strays: [...tree.keys()].filter((name) => !names.includes(name)),
      wasMidway: names.some((name) => tree.get(name).startsWith(BARE)),
    };
  } finally {
    watcher.close();
    fs.rmSync(cwd, { recursive: true });
  }
}

describe('a signal during --write', { skip: !isUnix }, () => {
  for (const signal of ['SIGKILL', 'SIGTERM', 'SIGINT', 'SIGHUP']) {
    test(signal, async (t) => {
      // The process may finish before the signal arrives. Such a run proves nothing, and is repeated.
      for (let attempt = 0; attempt < 10; attempt++) {
        const { strays, wasMidway } = await interrupt(signal);
        assert.deepEqual(signal === 'SIGKILL' ? strays.filter((name) => !/^\.ngwire-\w+\.tmp$/.test(name)) : strays, []);
        if (wasMidway) return;
      }
      t.skip('The signal always came too late.');
    });
  }
});

describe('many files for a new output folder', { skip: !isUnix }, () => {
  const tail = padding(8);
  const sources = Array.from({ length: 200 }, (_, i) => [`src/${i % 4}/${i}.js`, BARE + tail]);
  const assertAllWhole = (tree) => assert.deepEqual([...tree].filter(([name, text]) => !name.endsWith('.js') || name.includes('.ngwire-')
    || text !== ANNOTATED + tail).map(([name]) => name), []);

  test('a signal leaves only whole results', async (t) => {
    const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'ngwire-test-'));
    const out = path.join(cwd, 'out');
    withFolder(new Map(sources), (made) => fs.cpSync(made, cwd, { recursive: true }));
    fs.mkdirSync(out);
    const watcher = fs.watch(out);
    t.after(() => {
      watcher.close();
      fs.rmSync(cwd, { recursive: true });
    });

    const child = spawn(binary, ['annotate', 'src', '-o', 'out'], { cwd, stdio: 'ignore' });
    watcher.once('change', () => child.kill('SIGTERM'));
    await once(child, 'exit');
    assertAllWhole(readTree(out));
  });

  test('one that cannot be written costs no other', () => withFolder(new Map([...sources, ['src/large.js', BARE + LARGE]]), (cwd) => {
    const { status, stderr } = shell(cwd, 'ulimit -f 100; DOTNET_EnableWriteXorExecute=0 exec "$0" annotate src -o out');
    assert.match(stderr, /^out\/large\.js: error unwritable: /);
    assert.equal(status, 1);
    const results = readTree(path.join(cwd, 'out'));
    assertAllWhole(results);
    assert.equal(results.size, sources.length);
  }));
});

describe('a file that cannot be written', { skip: !isUnix }, () => {
  function assertLargeIsRefused({ status, stderr }, cwd, reason) {
    assert.match(stderr, new RegExp(`^large\\.js: error unwritable: .*${reason}`));
    assert.equal(status, 1);
    assert.deepEqual(readTree(cwd), onlySmallIsDone);
  }

  test('a limit on the size of files', () => withFolder(smallAndLarge, (cwd) => {
    // Without the variable, the ordinary .NET runtime needs a large file of its own to start.
    assertLargeIsRefused(shell(cwd, 'ulimit -f 100; DOTNET_EnableWriteXorExecute=0 exec "$0" annotate . --write'), cwd, 'larger than');
  }));

  // The mount is private to the process, and ends with it.
  const ownMounts = ['unshare', '--map-root-user', '--mount'];
  const mayMount = spawnSync(ownMounts[0], [...ownMounts.slice(1), 'true']).status === 0;
  test('a full disk', { skip: !mayMount && 'needs a mount namespace' }, () => withFolder(smallAndLarge, (cwd) => {
    const ran = shell(cwd, `mkdir disk && mount -t tmpfs -o size=1m none disk && mv *.js disk && cd disk || exit 9
      "$0" annotate . --write; status=$?; cp -R . ..; exit $status`, ownMounts);
    assertLargeIsRefused(ran, cwd, 'No space left');
  }));

  test('a read-only file', () => withFolder(smallAndLarge, (cwd) => {
    fs.chmodSync(path.join(cwd, 'large.js'), 0o444);
    assertLargeIsRefused(run(cwd, ['annotate', '.', '--write']), cwd, 'read-only');
  }));

  test('an empty output is not left half written', () => withFolder(new Map([...smallAndLarge, ['out.js', '']]), (cwd) => {
    assert.equal(shell(cwd, 'ulimit -f 100; DOTNET_EnableWriteXorExecute=0 exec "$0" annotate large.js -o out.js').status, 1);
    assert.equal(readTree(cwd).get('out.js').length, 0);
  }));
});

describe('standard streams', { skip: !isUnix }, () => {
  const inFolder = (script) => withFolder(smallAndLarge, (cwd) => ({ ...shell(cwd, script), tree: readTree(cwd) }));

  test('a reader that stops early is no error', () => {
    const { stdout, stderr } = inFolder('{ "$0" annotate large.js; echo "status $?" >&2; } | head -n 1');
    assert.deepEqual([stdout, stderr], [ANNOTATED, 'status 0\n']);
  });

  test('standard output on a full device is an error', { skip: !fs.existsSync('/dev/full') }, () => {
    const { status, stderr } = inFolder('exec "$0" annotate small.js > /dev/full');
    assert.match(stderr, /^<stdout>: error unwritable: /);
    assert.equal(status, 1);
  });

  test('closed standard output is an error', () => {
    const { status, stderr } = inFolder('exec "$0" annotate large.js >&-');
    assert.match(stderr, /^<stdout>: error unwritable: /);
    assert.equal(status, 1);
  });

  test('closed standard input is an error', () => {
    const { status, stderr } = inFolder('exec "$0" annotate - <&-');
    assert.match(stderr, /^<stdin>: error unreadable: /);
    assert.equal(status, 1);
  });

  test('with all three closed, no message lands in a file', () => {
    // A message that reached the runtime's signal pipe would end about every second run.
    for (let round = 0; round < 10; round++) {
      const { status, tree } = inFolder('echo "(" > broken.js; exec "$0" annotate . --write <&- >&- 2>&-');
      assert.equal(status, 1);
      assert.deepEqual(tree, new Map([['broken.js', '(\n'], ['large.js', ANNOTATED + LARGE], ['small.js', ANNOTATED]]));
    }
  });

  test('a named pipe among the files is not opened', () => withFolder(new Map([['a.js', `import "b";\n${BARE}`]]), (cwd) => {
    const { status, stdout } = shell(cwd, 'mkfifo pipe.js tsconfig.json ngwire.json && exec "$0" annotate . --diff');
    assert.equal(status, 0);
    assert.ok(stdout.includes(`+${ANNOTATED}`));
  }));
});
