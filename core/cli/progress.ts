import { PHASE_LABELS } from '../progress';
import { estimateJob } from '../run/estimate';
import { CHECK_LABELS, type Check, type RunEvent } from '../run/events';
import { type JobSpec, specName } from '../run/spec';
import { formatCount, formatSeconds } from '../text';
import { inform, isQuiet, tell } from './command';

const BAR_WIDTH = 20;
/** A run that may take this long is announced with its estimate. */
const LONG_SECONDS = 10;
/** Off a terminal, a run that is expected to end sooner than this shows only its outcome. */
const SHORT_SECONDS = 3;
/** Off a terminal, a stepwise run gets a line this often. */
const LINE_SECONDS = 1;

/** Every other notice is of something wrong, which `--quiet` does not hide. */
const GOOD_NEWS = /^(Resumed|The residual proves)/;

/** Shows one job on standard error: a bar on a terminal, plain lines otherwise. */
export class ProgressDisplay {
  private readonly live = process.stderr.isTTY === true && !isQuiet();
  private short = true;
  private phase = '';
  private digits = 0;
  private lastLine = -Infinity;

  constructor(private readonly spec: JobSpec) {}

  readonly show = (event: RunEvent): void => {
    const { spec } = this;
    if ('seconds' in event && event.seconds >= LONG_SECONDS) this.short = false;
    if (event.type === 'phase') {
      this.phase = PHASE_LABELS[event.phase];
      if (!this.live) this.detail(`${specName(spec)}: ${this.phase}`);
    } else if (event.type === 'steps') {
      const { step, digits, seconds } = event.steps[event.steps.length - 1];
      this.digits = digits;
      if (this.live || (spec.stepwise && digits < spec.decimals && seconds < this.lastLine + LINE_SECONDS))
        return;
      this.lastLine = seconds;
      this.detail(
        `${specName(spec)}: step ${step}, ${formatCount(digits)} digits, ${formatSeconds(seconds)}`,
      );
    } else if (event.type === 'progress') {
      if (this.live) this.drawBar(event.fraction, event.seconds);
    } else {
      this.clear();
      if (event.type === 'check') this.showCheck(event.check);
      else (GOOD_NEWS.test(event.message) ? inform : tell)(event.message);
    }
  };

  announce(threads: number): void {
    const { seconds } = estimateJob(this.spec, threads);
    this.short = seconds < SHORT_SECONDS;
    if (seconds >= LONG_SECONDS)
      inform(`${specName(this.spec)}: estimated time, about ${formatSeconds(seconds)}.`);
  }

  clear(): void {
    if (this.live) process.stderr.write('\r\x1b[K');
  }

  private detail(line: string): void {
    if (this.live || !this.short) inform(line);
  }

  private showCheck({ name, passed, detail, seconds }: Check): void {
    const line = `${CHECK_LABELS[name]} (${formatSeconds(seconds)}). ${detail}`;
    if (passed) this.detail(`Passed: ${line}`);
    else tell(`FAILED: ${line}`);
  }

  private drawBar(fraction: number, seconds: number): void {
    const bar = '█'.repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const percent = `${Math.floor(100 * fraction)}%`.padStart(4);
    const line = `${specName(this.spec)} ${bar} ${percent}  ${formatCount(this.digits)} digits  ${formatSeconds(seconds)}  ${this.phase}`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }
}
