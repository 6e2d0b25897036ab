// Numbers are not left to the garbage collector, which would keep several times their size waiting.
// Each belongs to the scope in which it was made, and dies with it unless the scope returns it.
import { GRAIN, type Heap } from './heap';
import { isInside, type Memory } from './memory';

/** Up to this size blocks come in powers of two, and a thread keeps a few of each, which saves it the heap's lock. */
const SPARE_BYTES = 32768;
const MOST_SPARES = 8;

interface Block {
  readonly address: number;
  readonly bytes: number;
  /** The buffer of a number that is not in the heap. */
  readonly outside: ArrayBuffer | null;
  holders: number;
}

/** A value with the blocks of its numbers, apart from any scope. It is plain data, so it can cross threads. */
export interface Parcel<Value> {
  readonly value: Value;
  readonly blocks: readonly Block[];
}

/** Each view's address, or its buffer if it is outside. */
function gatherPlaces(value: unknown, places: (number | ArrayBufferLike)[]): typeof places {
  if (typeof value !== 'object' || value === null) return places;
  if (ArrayBuffer.isView(value)) {
    if (value.byteLength > 0) places.push(isInside(value) ? value.byteOffset : value.buffer);
  } else if ('limbs' in value) gatherPlaces(value.limbs, places);
  else for (const part of Array.isArray(value) ? value : Object.values(value)) gatherPlaces(part, places);
  return places;
}

function holdsAny(
  { address, bytes, outside }: Block,
  places: readonly (number | ArrayBufferLike)[],
): boolean {
  for (const place of places) {
    if (
      typeof place === 'number' ? place >= address && place < address + bytes && !outside : place === outside
    )
      return true;
  }
  return false;
}

/** A buffer that is sent to a closed port is freed at once. */
function discard(buffer: ArrayBuffer): void {
  const { port1 } = new MessageChannel();
  port1.close();
  port1.postMessage(null, [buffer]);
}

/** One thread's numbers. */
export class Arena {
  private readonly blocks: Block[] = [];
  private readonly spares: number[][] = Array.from({ length: 33 }, () => []);

  /** A number of more than `mostBytes`, or one that the heap cannot hold, gets a buffer of its own. */
  constructor(
    private readonly memory: Memory,
    private readonly heap: Heap,
    private readonly mostBytes: number,
  ) {}

  /** The limbs hold whatever was there before. */
  allocate(limbs: number): Uint32Array {
    const wanted = Math.max(GRAIN, 4 * limbs);
    const small = wanted <= SPARE_BYTES;
    const bytes = small ? 2 << (31 - Math.clz32(wanted - 1)) : GRAIN * Math.ceil(wanted / GRAIN);
    const spare = small ? this.spares[Math.clz32(bytes)].pop() : undefined;
    const address = spare ?? (bytes <= this.mostBytes ? this.heap.take(bytes) : 0);
    const outside = address === 0 ? new ArrayBuffer(4 * limbs) : null;
    this.blocks.push({ address, bytes, outside, holders: 1 });
    if (outside) return new Uint32Array(outside);
    this.memory.reach(address + bytes);
    return this.memory.view(address, limbs);
  }

  /** Frees the numbers that `work` made and did not return, and the room that it took. */
  scope<Result>(work: () => Result): Result {
    const mark = this.blocks.length;
    return this.keepOnly(mark, this.memory.borrow(work));
  }

  /** For a loop, which calls `keepOnly` with each new state. */
  mark(): number {
    return this.blocks.length;
  }

  /** Frees the numbers made since the mark that are no part of `value`. */
  keepOnly<Value>(mark: number, value: Value): Value {
    const { blocks } = this;
    if (blocks.length === mark) return value;
    const places = gatherPlaces(value, []);
    let kept = mark;
    for (let i = mark; i < blocks.length; i++) {
      if (holdsAny(blocks[i], places)) blocks[kept++] = blocks[i];
      else this.letGo(blocks[i]);
    }
    while (blocks.length > kept) blocks.pop();
    return value;
  }

  /** A scope whose result belongs to no scope until some thread adopts it. */
  pack<Result>(work: () => Result): Parcel<Result> {
    const mark = this.mark();
    const value = this.scope(work);
    return { value, blocks: this.blocks.splice(mark) };
  }

  adopt<Value>({ value, blocks }: Parcel<Value>): Value {
    this.blocks.push(...blocks);
    return value;
  }

  /** Keeps the numbers of a value alive past their scope, until `release`. */
  hold<Value>(value: Value): Parcel<Value> {
    const places = gatherPlaces(value, []);
    const blocks = this.blocks.filter((block) => holdsAny(block, places));
    for (const block of blocks) block.holders++;
    return { value, blocks };
  }

  /** Lets the present scope use a held value for as long as it likes. */
  share<Value>(parcel: Parcel<Value>): Value {
    for (const block of parcel.blocks) block.holders++;
    return this.adopt(parcel);
  }

  release({ blocks }: Parcel<unknown>): void {
    for (const block of blocks) this.letGo(block);
  }

  /** Small blocks that lie about would keep large stretches of the heap apart. */
  returnSpares(): void {
    this.spares.forEach((addresses, zeros) => {
      for (const address of addresses.splice(0)) this.heap.give(address, 2 ** (31 - zeros));
    });
  }

  private letGo(block: Block): void {
    if (--block.holders > 0) return;
    const { address, bytes, outside } = block;
    const spares = bytes <= SPARE_BYTES ? this.spares[Math.clz32(bytes)] : null;
    if (outside) discard(outside);
    else if (spares && spares.length < MOST_SPARES) spares.push(address);
    else this.heap.give(address, bytes);
  }
}
