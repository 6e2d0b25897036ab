import { parentPort, workerData } from 'node:worker_threads';
import { version } from '../../package.json';
import { InputError } from '../errors';
import { watchTemporaries } from '../run/files/atomic-write';
import { quote } from '../text';
import { EXIT, print, tell } from './command';
import { type CommandOrder, runOnCommandThread, serveCommand } from './command-thread';
import { COMMANDS } from './commands';
import { Interruption } from './interruption';
import { exitCodeOf } from './outcome';

async function overview(): Promise<string> {
  const lines = await Promise.all(
    Object.entries(COMMANDS).map(
      async ([name, load]) => `  ${name.padEnd(10)}${(await load()).command.summary}`,
    ),
  );
  return `Usage: tanpi <command> [options]

Commands:
${lines.join('\n')}

Examples:
  tanpi compute 1M --out pi.txt
  tanpi compare 100k
  tanpi formula check "4 arctan(1/5) - arctan(1/239)"

"tanpi <command> --help" lists a command's options; "tanpi --version" prints the version.
Exit codes: 0 done, 1 a check found something false, 2 bad input, 3 the run failed, 130 interrupted.`;
}

async function dispatch([name, ...args]: readonly string[], interruption: Interruption): Promise<number> {
  if (name === undefined) {
    tell(await overview());
    return EXIT.badInput;
  }
  if (name === 'help' && args.length > 0) return dispatch([args[0], '--help'], interruption);
  if (['--help', '-h', 'help'].includes(name)) print(await overview());
  else if (name === '--version' || name === '-v') print(version);
  else if (!Object.hasOwn(COMMANDS, name)) {
    throw new InputError(`Unknown command ${quote(name)}. Use ${Object.keys(COMMANDS).join(', ')}.`);
  } else {
    const { command } = await COMMANDS[name]();
    if (args.includes('--help') || args.includes('-h')) print(command.help);
    else if (command.isLight?.(args)) return command.run(args, interruption.signal);
    else return runOnCommandThread([name, ...args], interruption);
  }
  return EXIT.done;
}

async function main(): Promise<void> {
  const interruption = new Interruption();
  watchTemporaries((path) => interruption.temporaries.add(path));
  // Losing the progress lines is no reason to lose the result.
  process.stderr.on('error', () => undefined);
  process.exitCode = await exitCodeOf(
    () => dispatch(process.argv.slice(2), interruption),
    interruption.signal,
  );
  if (interruption.signal.aborted) interruption.exit();
}

if (parentPort === null) void main();
else {
  const order = workerData as CommandOrder;
  const [name, ...args] = order.args;
  void serveCommand(parentPort, order, (signal) =>
    exitCodeOf(async () => (await COMMANDS[name]()).command.run(args, signal), signal),
  );
}
