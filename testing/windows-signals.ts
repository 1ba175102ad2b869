// Loaded with `--import`, this makes signals act as on Windows, where any signal kills outright.
import { ChildProcess } from 'node:child_process';

const { kill: killChild } = ChildProcess.prototype;
const kill = process.kill.bind(process);

Object.defineProperty(process, 'platform', { value: 'win32' });
// An orphan keeps its parent's id.
const { ppid } = process;
Object.defineProperty(process, 'ppid', { get: () => ppid });
ChildProcess.prototype.kill = function () {
  return killChild.call(this, 'SIGKILL');
};
process.kill = (pid, signal) => kill(pid, signal === 0 ? 0 : 'SIGKILL');
