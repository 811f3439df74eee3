import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** The ids of the processes that have `text` in their command line. A slim Linux has no `ps`. */
export function processesWith(text: string): number[] {
  const lines =
    process.platform === 'linux'
      ? readdirSync('/proc').flatMap((id) => (/^\d+$/.test(id) ? `${id} ${commandLineOf(id)}` : []))
      : execFileSync('ps', ['-Aww', '-o', 'pid=,args='], { encoding: 'utf8' }).split('\n');
  return lines.filter((line) => line.includes(text)).map((line) => parseInt(line));
}

function commandLineOf(id: string): string {
  try {
    return readFileSync(`/proc/${id}/cmdline`, 'utf8');
  } catch {
    // It has just ended.
    return '';
  }
}
