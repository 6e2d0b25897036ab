// Reads a text as a stream. Each selected line goes first to the values' job and then to the blocks' job, and
// whatever neither of them checks is listed as passed over.
import { TextStream } from '../../decode-text';
import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import { checkLinesExist, noSuchColumn } from '../../line-selection';
import { formatCount } from '../../text';
import { bitsIn, type FileBase } from '../alphabet';
import { BlockReader } from './blocks/block-reader';
import { TITLE_LINES } from './blocks/context';
import { inferLayout } from './blocks/infer-layout';
import { PLAIN_LAYOUT } from './blocks/layout';
import { hasWord } from './text/prose';
import { MANY_DIGITS } from './text/runs';
import type { Trial } from './blocks/trial';
import { type ByteReader, type Doubt, pastLimit, type ReadOptions, type Value } from './digit-file';
import type { DigitStore } from './digit-store';
import { isBinaryData, refuseOtherContent } from './identify';
import { isUnchecked, type LineKind } from './line-log';
import { type Leftovers, noDigitsError, withAdvice } from './refusal';
import { LineSplitter } from './text/lines';
import { LinePreparer, type PreparedLine } from './prepare-lines';

/** A layout is inferred from this many characters. If they hold no block, the next as many are tried. */
const HEAD_CHARACTERS = 500_000;
/** `passedOver` lists this many lines at most, so that a long text is read in bounded memory. */
const MOST_PASSED_OVER = 1_000_000;

/** What a line was taken for in the end, given what the blocks' job took it for. */
function finalKind({ values, raw }: PreparedLine, kind: LineKind): LineKind {
  if (kind === 'digits' || kind === 'unclear') return kind;
  if (values?.hasValue) return values.hasOtherNumber ? 'value of π, and another number' : 'value of π';
  if (/\d/.test(raw)) return kind === 'text' ? 'text with a number' : kind;
  return kind === 'not selected' ? 'text' : kind;
}

export class TextReader implements ByteReader {
  private readonly decoder = new TextStream();
  private readonly preparer: LinePreparer;
  private readonly splitter = new LineSplitter((line) => this.preparer.push(line));
  /** The lines that wait for a layout, and their characters. */
  private head: PreparedLine[] = [];
  private headCharacters = 0;
  /** The start of the selected text, and what it held in the place of π, for a refusal. */
  private opening = '';
  private leftovers: Leftovers = {};
  private blocks: BlockReader;
  private hasLayout = false;
  private earlierDoubt: Doubt | null = null;
  private firstUnclear: PreparedLine | null = null;
  private firstRead = Infinity;
  private readonly passedOver: number[] = [];
  private isFull = false;
  /** The position at which reading stops. */
  private limit: number;

  constructor(
    private readonly options: ReadOptions,
    private readonly store: DigitStore,
  ) {
    this.limit = options.limit;
    this.preparer = new LinePreparer(options, (line) => this.onLine(line));
    this.blocks = new BlockReader(PLAIN_LAYOUT, store);
  }

  push(chunk: Uint8Array, last = false): boolean {
    this.splitter.push(this.decoder.decode(chunk, last), last);
    return !this.isFull;
  }

  finish(): ReturnType<ByteReader['finish']> {
    const { options, store, preparer } = this;
    this.push(new Uint8Array(0), true);
    preparer.finish();
    if (!this.hasLayout) this.readHead();
    if (preparer.lastLine === 0) throw new InputError('The file is empty.');
    checkLinesExist(options, preparer.lastLine);
    if (preparer.lacksColumn && options.column !== undefined) throw noSuchColumn(options.column);

    const { values, adopted, doubt: attempt } = preparer.values.finish();
    const found = this.earlierDoubt ?? this.blocks.doubt ?? attempt ?? this.missingExponent();
    if (store.length === 0) store.base = this.baseOf(values, found);
    return {
      kind: 'text',
      values,
      passedOver: this.passedOver.filter((line) => !adopted.has(line)),
      complete: !this.isFull,
      doubt: found && withAdvice(found, this.firstUnclear, this.firstRead, options),
      notes: this.isFull ? [pastLimit(this.limit)] : [],
    };
  }

  private onLine(line: PreparedLine): void {
    if (this.hasLayout) return this.read(line, false);
    this.head.push(line);
    this.headCharacters += line.raw.length + 1;
    if (this.opening.length < HEAD_CHARACTERS && line.kind !== 'not selected')
      this.opening += `${line.raw}\n`;
    if (this.headCharacters <= HEAD_CHARACTERS) return;
    this.readHead();
    // There is no end to wait for in a device, and no use in reading a billion digits that are not π's.
    const isHopeless = this.blocks.doubt !== null || isBinaryData(this.opening.slice(0, 5000));
    if (!this.hasLayout && this.preparer.values.count === 0 && isHopeless)
      throw this.refusal(this.blocks.doubt);
  }

  /** Reads the lines that have waited, under their layout if they hold a block. */
  private readHead(): void {
    const { head, options, store } = this;
    [this.head, this.headCharacters] = [[], 0];
    const { best: likeliest, other } = inferLayout(head, options.at);
    const best = likeliest && !this.isStrayNumber(likeliest, head) ? likeliest : undefined;
    if (other) this.leftovers = { run: { trial: other, line: head[other.index] }, ...this.leftovers };
    if (best) {
      const isConvincing = best.score >= 4 && best.digits.length >= MANY_DIGITS;
      if (!isConvincing && !this.preparer.values.hasSeenPi) refuseOtherContent(this.opening, true);
      this.earlierDoubt = this.blocks.doubt;
      this.blocks = new BlockReader(best.layout, store);
      this.hasLayout = true;
      store.base = best.base;
      if (best.base === 16) this.admitSlice(best.first);
    }
    head.forEach((line, index) => this.read(line, index === best?.index));
    this.hasLayout ||= store.length > 0;
    const start = best && store.stretches().find(({ line }) => line === head[best.index].number);
    if (start?.first === 1) this.refuseAt(start.line);
  }

  /** A short hex slice can be checked by extraction, so it may lie past the limit of whole runs. */
  private admitSlice(first: number): void {
    if (first > Math.max(this.limit, LIMITS.extractPosition))
      throw new InputError(
        `The slice starts past the limit of ${formatCount(LIMITS.extractPosition)} for a hex position.`,
      );
    this.limit = Math.max(this.limit, first + LIMITS.extractedSlice - 1);
  }

  /** In a text with values of π, a few digits on some other line are no block: any program has a 3 or a 14. */
  private isStrayNumber({ digits, index, first, cursor }: Trial, head: readonly PreparedLine[]): boolean {
    const isShort =
      (digits.length < MANY_DIGITS || (first > 1 && cursor.rows === 1)) && this.options.at === undefined;
    const isInLongText = head.filter(({ text }) => hasWord(text)).length > TITLE_LINES;
    return isShort && isInLongText && this.preparer.values.count > 0 && !head[index].values?.hasValue;
  }

  private read(line: PreparedLine, isStart: boolean): void {
    if (this.isFull) return;
    const { store, passedOver } = this;
    const found = line.kind ?? this.readBlockLine(line, isStart);
    if (found === null && !/\d/.test(line.raw)) return;
    const kind = finalKind(line, found ?? 'text');
    this.options.log?.add(line.number, line.raw, kind, store.length);
    if (kind === 'digits' || kind === 'start of π' || line.values?.hasValue)
      this.firstRead = Math.min(this.firstRead, line.number);
    if (isUnchecked(kind) && passedOver.at(-1) !== line.number) this.passOver(line, kind);
  }

  private passOver(line: PreparedLine, kind: LineKind): void {
    if (this.passedOver.length < MOST_PASSED_OVER) this.passedOver.push(line.number);
    if (kind === 'unclear') this.firstUnclear ??= line;
    if (line.values?.hasOtherNumber && !this.leftovers.number)
      this.leftovers = { ...this.leftovers, number: line };
  }

  private readBlockLine(line: PreparedLine, isStart: boolean): LineKind | null {
    const { store, blocks, options } = this;
    const before = store.length;
    const kind = blocks.push(line, isStart);
    const excess = (blocks.context.cursor?.next ?? 0) - 1 - this.limit;
    if (excess <= 0 || store.length === before) return kind;
    if (this.limit >= options.limit + LIMITS.extractedSlice)
      throw new InputError(
        `Past position ${formatCount(options.limit)}, the limit is one hex slice of ${formatCount(LIMITS.extractedSlice)} digits. Line ${formatCount(line.number)} goes further.`,
      );
    // Digits that run on past the limit are checked that far. A row that is placed there cannot be.
    if (excess <= store.length - before && excess < store.length) {
      store.truncate(store.length - excess);
      this.isFull = true;
      return kind;
    }
    const message = `Line ${formatCount(line.number)} is past the limit of ${formatCount(this.limit)} digits.`;
    blocks.dropRow({ line: line.number, message, isUnread: true }, before);
    return 'past the limit';
  }

  private missingExponent(): Doubt | null {
    const message = 'The number starts 0.314 and has no exponent e1: it is cut short, or a tenth of π.';
    return this.preparer.awaitsExponent && !this.isFull
      ? { line: this.firstRead, message, isUnread: false }
      : null;
  }

  /** The base of a text with no block is that of its longest value. A text with no value either is refused. */
  private baseOf(values: readonly Value[], doubt: Doubt | null): FileBase {
    if (values.length === 0) throw this.refusal(doubt);
    if (!this.preparer.values.hasSeenPi) refuseOtherContent(this.opening, true);
    this.refuseAt(values[0].line);
    return values.reduce((a, b) => (bitsIn(b) > bitsIn(a) ? b : a)).base;
  }

  /** A number with a point starts at position 1, whatever the user says. */
  private refuseAt(line: number): void {
    if ((this.options.at ?? 1) > 1)
      throw new InputError(
        `Line ${formatCount(line)} has a point, so its digits start at position 1. Leave out --at.`,
      );
  }

  private refusal(doubt: Doubt | null): InputError {
    const { leftovers, options } = this;
    if (this.hasLayout)
      return new InputError(doubt?.message ?? 'The file is cut short: it has no digits after the point.');
    refuseOtherContent(this.opening, (leftovers.run?.trial.digits.length ?? 0) > 2 * MANY_DIGITS);
    return noDigitsError(leftovers, options);
  }
}
