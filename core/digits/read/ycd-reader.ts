// Reads a block of y-cruncher's compressed digits as a stream.
import { joinBytes } from '../../decode-text';
import { InputError } from '../../errors';
import { formatCount } from '../../text';
import { cutShort, parseYcdHeader, unpackWords, WORD_BYTES, WORD_DIGITS, type YcdHeader } from '../ycd';
import { type ByteReader, pastLimit, type ReadOptions } from './digit-file';
import type { DigitStore } from './digit-store';

export class YcdReader implements ByteReader {
  private held: Uint8Array = new Uint8Array(0);
  private header: YcdHeader | null = null;
  private wanted = 0;
  private read = 0;

  constructor(
    private readonly options: ReadOptions,
    private readonly store: DigitStore,
  ) {}

  push(chunk: Uint8Array): boolean {
    this.held = joinBytes(this.held, chunk);
    this.header ??= this.readHeader();
    if (!this.header) return true;
    const { store, header } = this;
    const perWord = WORD_DIGITS[header.base];
    const count = Math.min(Math.floor(this.held.length / WORD_BYTES) * perWord, this.wanted - this.read);
    const words = this.held.subarray(0, Math.ceil(count / perWord) * WORD_BYTES);
    unpackWords(
      words,
      header.base,
      store.reserve(count + perWord),
      store.length,
      header.offset + this.read + 1,
    );
    store.length += count;
    this.read += count;
    this.held = this.held.slice(words.length);
    return this.read < this.wanted;
  }

  finish(): ReturnType<ByteReader['finish']> {
    if (!this.header) throw new InputError('The .ycd file is cut short within its header.');
    if (this.read < this.wanted) throw cutShort(this.header, this.read);
    const complete = this.wanted === this.header.count;
    return {
      kind: 'ycd',
      complete,
      values: [],
      passedOver: [],
      doubt: null,
      notes: [...(complete ? [] : [pastLimit(this.options.limit)]), ...this.header.notes],
    };
  }

  private readHeader(): YcdHeader | null {
    const header = parseYcdHeader(this.held);
    if (!header) return null;
    const { store, options } = this;
    const first = header.offset + 1;
    if (options.lines || options.column !== undefined)
      throw new InputError('A .ycd file has no lines or columns.');
    const starts = `This block starts at position ${formatCount(first)}`;
    if (first > options.limit)
      throw new InputError(`${starts}, past the limit of ${formatCount(options.limit)} digits.`);
    if ((options.at ?? first) !== first) throw new InputError(`${starts}, says its header. Leave out --at.`);
    this.held = this.held.subarray(header.bytes);
    this.wanted = Math.min(header.count, options.limit - header.offset);
    store.base = header.base;
    store.expected = Math.min(this.wanted, Math.ceil(store.expected / WORD_BYTES) * WORD_DIGITS[header.base]);
    store.begin({ first, otherFirsts: [], whole: null, line: 0 });
    return header;
  }
}
