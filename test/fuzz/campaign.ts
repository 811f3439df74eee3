// A long run of one target. Samples are tried in a worker, which this thread ends and replaces if it hangs or dies.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { Random } from './random';
import { accepts, type Sample, type Target } from './target';
import { TARGETS } from './targets';

const SLOW_SECONDS = 1;
const HUNG_SECONDS = 10;
const HEAP_MEGABYTES = 1024;
/** Of samples that fail in the same way. */
const MOST_KEPT = 3;
/** The counters that the two threads share. */
const [INDEX, ACCEPTED] = [0, 1];

/** Not the clock's time, which a busy machine would stretch. */
function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function attempt(target: Target, sample: Sample): { isAccepted?: boolean; finding?: string } {
  const start = cpuSeconds();
  try {
    const isAccepted = accepts(() => target.run(sample));
    const seconds = cpuSeconds() - start;
    return {
      isAccepted,
      finding: seconds > SLOW_SECONDS ? `slow: ${sample.name}\n${seconds.toFixed(1)} s` : undefined,
    };
  } catch (error) {
    return { finding: error instanceof Error ? error.stack : `thrown: ${JSON.stringify(error)}` };
  }
}

function work({ name, seed, counters }: { name: string; seed: number; counters: Int32Array }): void {
  for (; ; counters[INDEX]++) {
    const index = counters[INDEX];
    const { isAccepted, finding } = attempt(TARGETS[name], TARGETS[name].make(new Random(seed, index)));
    if (isAccepted) counters[ACCEPTED]++;
    if (finding) parentPort!.postMessage({ index, finding });
  }
}

async function supervise(name: string, minutes: number, seed: number): Promise<void> {
  const counters = new Int32Array(new SharedArrayBuffer(8));
  const kinds = new Map<string, number>();
  const note = (index: number, finding: string) => {
    const kind = finding.split('\n', 2).join(' ').replace(/\d+/g, '0');
    kinds.set(kind, (kinds.get(kind) ?? 0) + 1);
    if (kinds.get(kind)! > MOST_KEPT) return;
    const sample = TARGETS[name].make(new Random(seed, index));
    const folder = `.cache/fuzz/${name}/${seed}-${index}`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/${sample.name}`, sample.bytes);
    console.log(
      `${folder}/${sample.name}: ${finding
        .split('\n', 5)
        .map((line) => line.slice(0, 200))
        .join('\n')}`,
    );
  };

  const hasTimeLeft = () => cpuSeconds() < minutes * 60;
  while (hasTimeLeft()) {
    const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES, stackSizeMb: 1 };
    const worker = new Worker(process.argv[1], { workerData: { name, seed, counters }, resourceLimits });
    let failure: string | undefined;
    worker.on('message', ({ index, finding }) => note(index, finding));
    worker.on('error', (error) => (failure = `died: ${error.stack}`));
    for (let [index, since] = [-1, 0]; !failure && hasTimeLeft();) {
      if (counters[INDEX] !== index) [index, since] = [counters[INDEX], cpuSeconds()];
      else if (cpuSeconds() - since > HUNG_SECONDS) failure = 'hung';
      await new Promise((resolve) => setTimeout(resolve, 250));
    }
    await worker.terminate();
    if (failure) note(counters[INDEX]++, failure);
  }

  const findings = [...kinds.values()].reduce((sum, count) => sum + count, 0);
  console.log(
    `${name}, seed ${seed}: ${minutes} minutes of CPU, ${counters[INDEX]} inputs ` +
      `(${counters[ACCEPTED]} accepted), ${findings} findings of ${kinds.size} kinds`,
  );
  if (findings > 0) process.exitCode = 1;
}

function main([name, what, seed = `${Date.now() % 1e6}`]: string[]): void {
  if (!Object.hasOwn(TARGETS, name) || !what) {
    console.error(`usage: npm run fuzz -- TARGET (MINUTES [SEED] | FILE)\ntargets: ${Object.keys(TARGETS).join(', ')}`);
    process.exitCode = 2;
  } else if (Number(what) > 0) {
    void supervise(name, Number(what), Number(seed));
  } else {
    const { finding } = attempt(TARGETS[name], { name: basename(what), bytes: new Uint8Array(readFileSync(what)) });
    console.log(finding ?? 'no finding');
    if (finding) process.exitCode = 1;
  }
}

if (isMainThread) main(process.argv.slice(2));
else work(workerData);
