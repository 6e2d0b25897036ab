import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import { formatBytes, formatCount } from '../../text';
import { mentionsArctangent } from '../notation/tokens';

/** A line of a list that holds a formula, or something that was meant as one. */
export interface ListedFormula {
  readonly line: number;
  /** What stands beside it: "Machin" in "Machin: 4[5] - [239]", or the first other cell of a table's row. */
  readonly name: string | null;
  readonly text: string;
}

/** Room for a name beside a formula of the greatest length. */
const LONGEST_LINE = LIMITS.formulaBytes + 1000;

const MOST_ROW_LINES = 100;

const COMMENT = /^\s*(?:#|%(?!pi)|\/\/|```|sep=.$)/i;
/** Blank, a rule, a spreadsheet's empty row, or the end mark of DOS. */
const EMPTY = /^[\s,;"'|:=*_\p{Cc}\p{Cf}-]*$/u;
/** A mistyped formula must not pass for a title. */
const MATHEMATICS =
  /[([{]\s*\d+\s*\/|\\frac|(?:π|\bpi)[\s/\d]*=|\d[\s*·×]*(?:arc|a?tan|a?cot)[a-z]*[\s(]*\d/i;
/** "Machin: ", "3. ", "(3) ", "• ", "M000000001 ", or a name padded to a column. */
const LABEL =
  /^\s*(?:([^:=]*\p{L}[^:=]*|\d+):|(\d+[.)]|\(\d+\))\s|[•◦▪*]\s|(\p{L}+[-_]?\d+)\s|(\p{Lu}[\p{L}'’.-]+(?: [\p{L}'’.-]+)*) {2})\s*/u;
/** A terminal's colours, and the padding of a fixed-width export. */
const NOISE = /[^\P{Cc}\s]\[[\d;]*m|\0/gu;
const SEPARATORS = ['\t', ';', '|', ','];
const GROUPED_NUMBER = /^\s*[1-9]\d{0,2}(?:,\d{3})+\s*[^\d\s,]/;

/** Cells in quotes may hold anything; in others a separator counts only outside brackets and LaTeX's `\,`. */
function splitCells(line: string, separator: string): string[] {
  const cells = [''];
  let [depth, quoted] = [0, false];
  for (let i = 0; i < line.length; i++) {
    const character = line[i];
    if (character === '"') quoted = !quoted;
    else if (character === separator && !quoted && (depth <= 0 || separator === '\t') && line[i - 1] !== '\\')
      cells.push('');
    else {
      if (!quoted) depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
      cells[cells.length - 1] += character;
    }
  }
  return cells.map((cell) => cell.trim());
}

/** A cell's quote is still open at the end of the line: the cell has a line break in it. */
function endsInsideCell(row: string): boolean {
  return row.split('"').length % 2 === 0 && /(?:^|[,;\t])"/.test(row);
}

/** Finds the formulas in text that has one a line, perhaps with names, other columns, titles and comments. */
export class FormulaList {
  /** The first lines that were passed over: titles, column headings, rows with no formula. */
  readonly passedOver: { readonly line: number; readonly text: string }[] = [];
  private line = 0;
  private held = '';
  /** A row that goes on in the next line, and the line that it began in. */
  private open: { readonly line: number; readonly text: string } | null = null;
  /** Of the heading or the row before, and where that row had its formula. */
  private separator: string | undefined;
  private column: number | undefined;
  /** A title stands at the top or after a gap. Words among the formulas are a fault. */
  private headingAllowed = true;

  /** The formulas whose lines end in this piece of the text. */
  *read(piece: string, last: boolean): Generator<ListedFormula> {
    // A CR at the end of a piece may be half of a CRLF.
    const lines = (this.held + piece).split(
      last ? /\r*\n|[\r\u0085\u2028]/ : /\r*\n|\r(?!\r*$)|[\u0085\u2028]/,
    );
    this.held = last ? '' : (lines.pop() ?? '');
    for (const [index, written] of lines.entries()) {
      const { line, text: start } = this.open ?? { line: this.line + 1, text: '' };
      this.refuseUnfit(start + written);
      this.line++;
      const text = start + written.replace(NOISE, '');
      const goesOn = !(last && index === lines.length - 1) && this.line - line < MOST_ROW_LINES;
      this.open = goesOn && !COMMENT.test(text) && endsInsideCell(text) ? { line, text: `${text}\n` } : null;
      if (this.open) continue;
      if (EMPTY.test(text) || COMMENT.test(text)) this.headingAllowed = true;
      else if (this.holdsNoFormula(text)) this.passOver(line, text);
      else {
        this.headingAllowed = false;
        yield { line, ...this.formulaIn(text) };
      }
    }
    this.refuseUnfit(this.held);
  }

  private refuseUnfit(text: string): void {
    if (text.includes('\0') && /[^\P{Cc}\s]/u.test(text.replace(NOISE, '')))
      throw new InputError('This is not a text file. Save the formulas as text or CSV.');
    if (text.length <= LONGEST_LINE) return;
    throw new InputError(
      `Line ${formatCount(this.line + 1)} is past the limit of ${formatBytes(LIMITS.formulaBytes)} for a formula.`,
    );
  }

  private holdsNoFormula(text: string): boolean {
    if (mentionsArctangent(text) || MATHEMATICS.test(text)) return false;
    const { separator, column } = this;
    if (separator && column !== undefined && splitCells(text, separator)[column] === '') return true;
    return (this.headingAllowed && /\p{L}/u.test(text)) || this.passedOver.some((line) => line.text === text);
  }

  private passOver(line: number, text: string): void {
    if (this.passedOver.length < 100) this.passedOver.push({ line, text });
    if (this.column !== undefined) return;
    this.separator = SEPARATORS.find((mark) =>
      mark === ',' ? /[\w"],[\w"]/.test(text) : text.includes(mark),
    );
  }

  private formulaIn(line: string): Pick<ListedFormula, 'name' | 'text'> {
    const row = this.tableRow(line);
    const text = row?.text ?? line;
    const [label = '', ...names] = LABEL.exec(text.slice(0, 200)) ?? [];
    const isLabel = label.includes(':')
      ? !mentionsArctangent(label)
      : !/^\s*(?:pi|a?(?:rc)?(?:tan|cot))/i.test(label);
    if (!isLabel) return { name: row?.name ?? null, text };
    return { name: row?.name ?? names.find(Boolean)?.trim() ?? null, text: text.slice(label.length) };
  }

  /** The line as a table's row in which one cell is the formula. */
  private tableRow(line: string): Pick<ListedFormula, 'name' | 'text'> | null {
    for (const separator of new Set([this.separator ?? '\t', ...SEPARATORS])) {
      if (!line.includes(separator) || (separator === '|' && /\|\s*(?:B_|\\right)|\\left\|/.test(line)))
        continue;
      if (separator === ',' && this.separator !== ',' && GROUPED_NUMBER.test(line)) continue;
      const cells = splitCells(line, separator);
      const [text, ...more] = cells.filter(mentionsArctangent);
      const others = cells.filter((cell) => cell !== text && cell !== '');
      // Tabs may also line up the parts of one formula.
      const isPart = (cell: string): boolean => /^[-+−=]$|=$/.test(cell) && separator === '\t';
      if (
        cells.length === 1 ||
        text === undefined ||
        more.length > 0 ||
        (separator === '\t' && text.startsWith('=')) ||
        others.some(isPart)
      )
        continue;
      if (others.length > 0) [this.separator, this.column] = [separator, cells.indexOf(text)];
      return { name: others[0] ?? null, text };
    }
    return null;
  }
}
