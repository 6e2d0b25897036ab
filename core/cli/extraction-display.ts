// This shows an extraction on standard error: as one line on a terminal, and otherwise as plain lines.
import { describeProgress, type ExtractProgress } from '../digits/extract/progress';
import { inform, showsStatusLine } from './command';
import { clearStatusLine, drawStatusLine } from './standard-error';

const REDRAW_SECONDS = 0.2;
/** Off a terminal the lines are this far apart, and further as the work goes on. */
const LINE_SECONDS = 10;

export class ExtractionDisplay {
  private due = 0;

  readonly show = (progress: ExtractProgress): void => {
    const { seconds } = progress;
    const line = describeProgress(progress);
    if (line === null || seconds < this.due) return;
    if (showsStatusLine()) {
      drawStatusLine(line);
      this.due = seconds + REDRAW_SECONDS;
    } else {
      inform(line);
      this.due = seconds + Math.max(LINE_SECONDS, seconds / 10);
    }
  };

  clear(): void {
    if (showsStatusLine()) clearStatusLine();
  }
}
