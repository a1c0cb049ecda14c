// Excel on the web takes at most 5 MB in a request.
const BYTES_PER_WRITE = 3_000_000;

/** Sends queued writes whenever the next would make the request too large. */
export class WriteBudget {
  static readonly MAX_BYTES = BYTES_PER_WRITE / 3;
  private bytes = 0;

  constructor(private readonly context: Excel.RequestContext) {}

  /** Call it before queueing that many bytes. */
  async reserve(bytes: number): Promise<void> {
    if (this.bytes + bytes > BYTES_PER_WRITE) {
      await this.context.sync();
      this.bytes = 0;
    }
    this.bytes += bytes;
  }
}
