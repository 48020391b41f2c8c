// Run by the build, on the pinned Node: compiles all of realm.js to bytecode, which saves every
// sandbox a tenth of its start.
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { ENGINE_FLAGS } from './limits.ts';

// V8 takes bytecode only under the flags that it was made with.
for (const flag of ENGINE_FLAGS) setFlagsFromString(flag);
setFlagsFromString('--no-lazy');
const realm = new Script(readFileSync(0, 'latin1'), { filename: 'realm.js' });
setFlagsFromString('--lazy');
process.stdout.write(realm.createCachedData());
