import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';

const NOBODY = 65534;
// That user must be able to reach the test's folder.
process.env.TMPDIR = '/tmp';

/** Starts LibreOffice on a private pipe, and prints its speller's verdict on each argument. */
const ASK = `
import os, subprocess, sys, time, uno
from com.sun.star.connection import NoConnectException

WELSH = 0x0452
pipe = f'pipe,name=lexmill{os.getpid()};urp;'
office = subprocess.Popen(['soffice', '--headless', f'--accept={pipe}'])
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext('com.sun.star.bridge.UnoUrlResolver', local)
while office.poll() is None:
    try:
        services = resolver.resolve(f'uno:{pipe}StarOffice.ComponentContext').ServiceManager
        break
    except NoConnectException:
        time.sleep(0.2)
try:
    speller = services.createInstance('com.sun.star.linguistic2.LinguServiceManager').getSpellChecker()
    print(*(speller.spell(word, WELSH, ()) is None for word in sys.argv[1:]))
finally:
    services.createInstance('com.sun.star.frame.Desktop').terminate()
    office.wait()
`;

t.test(
  'LibreOffice installs the .oxt and spells with it',
  needs('unopkg', '/usr/lib/python3/dist-packages/uno.py'),
  async (t) => {
    const home = folderWith(t, { 'words.txt': 'cath\ncathod\ngath\ngathod\ntŷ\n', 'ask.py': ASK });
    t.equal(lexmill(['compress', 'words.txt', '-o', 'cy_GB', '--oxt'], { cwd: home }).status, 0);
    // Extensions are installed by ordinary users, and root has no profile for them.
    const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    chmodSync(home, 0o777);
    const env = { HOME: home, PATH: '/usr/bin:/bin', LC_ALL: 'C.UTF-8' };
    const run = (program, ...args) =>
      execFileSync(program, args, { ...user, cwd: home, env, encoding: 'utf8', timeout: 120_000 });
    run('unopkg', 'add', 'cy_GB.oxt');
    t.match(run('unopkg', 'list'), /Identifier: lexmill\.cy-GB[^]*is registered: yes/);
    t.equal(run('python3', 'ask.py', 'gathod', 'tŷ', 'cathd', 'ci').trim(), 'True True False False');
  },
);
