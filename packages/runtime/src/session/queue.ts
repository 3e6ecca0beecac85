interface Link<T> {
  readonly item: T;
  next: Link<T> | undefined;
}

/** First in, first out. An array's `shift` would make 100,000 waiting calls quadratic. */
export class Queue<T> {
  size = 0;
  private head: Link<T> | undefined;
  private tail: Link<T> | undefined;

  get first(): T | undefined {
    return this.head?.item;
  }

  push(item: T): void {
    const link = { item, next: undefined };
    if (this.head && this.tail) this.tail.next = link;
    else this.head = link;
    this.tail = link;
    this.size++;
  }

  shift(): T | undefined {
    const { head } = this;
    if (!head) return undefined;
    this.head = head.next;
    if (--this.size === 0) this.tail = undefined;
    return head.item;
  }
}
