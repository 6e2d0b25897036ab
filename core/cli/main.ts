// The command starts here. This bundle holds `compute` alone, so that a short run need not load the others.
import { watchTemporaries } from '../node/files/atomic-write';
import { asksForHelp } from './command';
import { runOnCommandThread } from './command-thread';
import { command as compute, suitsMainThread } from './compute';
import { Interruption } from './interruption';
import { exitCodeOf } from './exit-code';

function start(words: readonly string[], interruption: Interruption): Promise<number> {
  const [name, ...args] = words;
  if (name === 'compute' && !asksForHelp(args) && suitsMainThread(args))
    return compute.run(args, interruption.signal);
  return runOnCommandThread(words, interruption);
}

async function main(): Promise<void> {
  const interruption = new Interruption();
  watchTemporaries((path) => interruption.temporaries.add(path));
  // Losing the progress lines is no reason to lose the result.
  process.stderr.on('error', () => undefined);
  process.on('uncaughtException', (error) => interruption.crash(error));
  // If the work were left with nothing to wait for, Node would exit with 0.
  const abandoned = (): never => interruption.crash('The command ended before its work was done.');
  process.once('beforeExit', abandoned);
  process.exitCode = await exitCodeOf(() => start(process.argv.slice(2), interruption), interruption.signal);
  process.off('beforeExit', abandoned);
  if (interruption.signal.aborted) interruption.exit();
}

void main();
