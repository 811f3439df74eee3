import { serveDebugSession } from './stream-server';

/** The debug adapter on stdio, with a headless machine. The process ends with the session. */
export function startDebugAdapter(): void {
  void serveDebugSession(process.stdin, process.stdout).then(() => process.stdin.destroy());
}
