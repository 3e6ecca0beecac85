export interface TagState {
  /** When a write to the tag last ended. */
  writtenAt: number;
  /** Writes that may commit at any moment. */
  open: number;
}

const clocks = new WeakMap<object, WriteClock>();

/** When each tag was last written, on a counter that every session on one pool shares. */
export class WriteClock {
  now = 0;
  /** Until a read has been cached, writes need not work out what they touch. */
  hasReaders = false;
  private readonly tags = new Map<string, TagState>();

  static of(database: object): WriteClock {
    const clock = clocks.get(database) ?? new WriteClock();
    clocks.set(database, clock);
    return clock;
  }

  state(tag: string): TagState {
    let state = this.tags.get(tag);
    if (!state) {
      state = { writtenAt: 0, open: 0 };
      this.tags.set(tag, state);
    }
    return state;
  }

  begin(states: readonly TagState[]): void {
    this.now++;
    for (const state of states) state.open++;
  }

  end(states: readonly TagState[]): void {
    this.now++;
    for (const state of states) {
      state.open--;
      state.writtenAt = this.now;
    }
  }

  /** Whether what was read from `time` on is still what the database holds. */
  isCurrent(states: readonly TagState[], time: number): boolean {
    for (const state of states) if (state.open > 0 || state.writtenAt > time) return false;
    return true;
  }
}
