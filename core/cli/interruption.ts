// On Ctrl+C a command is asked to stop, then its thread is stopped by force, and at last the process is ended.
import { rmSync } from 'node:fs';
import { messageOf } from '../errors';
import { EXIT, tell } from './command';
import { clearStatusLine, standardError } from './standard-error';

/** SIGBREAK is Ctrl+Break on Windows. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGBREAK'] as const;
/** A command has this long to end by itself. */
const ASKED_MS = 200;
/** Its thread then has this long to be stopped, which leaves the whole within a second. */
const FORCED_MS = 600;
/** A command that prints a long result when it is stopped has this long instead to end by itself. */
const LONG_RESULT_MS = 20_000;

/** Ends the process within a second of Ctrl+C or SIGTERM, unless `hasLongResult`, and leaves no temporary file. */
export class Interruption {
  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  readonly temporaries = new Set<string>();
  /** Stops the work by force. */
  endWork = async (): Promise<unknown> => undefined;
  /** The first signal then waits for the command to print, and only a second one ends it at once. */
  hasLongResult = false;

  constructor() {
    for (const name of SIGNALS) process.on(name, () => this.begin());
  }

  removeTemporaries(): void {
    for (const path of this.temporaries) {
      try {
        rmSync(path, { force: true });
      } catch {
        // Its folder has become read-only, or has gone.
      }
    }
  }

  /** Exits without waiting for a reader of standard output. */
  exit(): never {
    this.tidy();
    process.exit(EXIT.interrupted);
  }

  /** Ends the process after an error that no command caught. Node's own exit code for that would be 1. */
  crash(error: unknown): never {
    if (this.signal.aborted) this.exit();
    this.tidy(messageOf(error));
    process.exit(EXIT.failed);
  }

  private tidy(message = 'Interrupted.'): void {
    this.removeTemporaries();
    if (standardError().isTTY) clearStatusLine();
    tell(`tanpi: ${message}`);
  }

  private begin(): void {
    const askedMs = this.hasLongResult ? LONG_RESULT_MS : ASKED_MS;
    this.hasLongResult = false;
    this.controller.abort();
    setTimeout(() => this.endWork().then(() => this.exit()), askedMs);
    setTimeout(() => this.exitByForce(), askedMs + FORCED_MS);
  }

  /**
   * Node's exit waits for a thread that is stuck in a system call. SIGINT's default action does not, and a shell
   * reports it as 130 too. But Windows has no such action: there `kill` ends a process with 1, which means "found
   * false". Nor has the first process of a container, which outlives the signal. Both wait for the thread instead.
   */
  private exitByForce(): never {
    this.tidy();
    if (process.platform !== 'win32') process.removeAllListeners('SIGINT').kill(process.pid, 'SIGINT');
    process.exit(EXIT.interrupted);
  }
}
