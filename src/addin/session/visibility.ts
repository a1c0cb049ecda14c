/** office.js hands this to onReady in a shared runtime, though its types do not say so. */
interface Start {
  readonly host: Office.HostType;
  readonly addin?: { readonly visibilityMode?: string } | null;
}

/** Whether the pane is open. The ribbon or a function in a cell starts the add-in without it. */
export class Visibility {
  isShown = false;
  private readonly listeners = new Set<() => void>();
  readonly whenShown = new Promise<void>((resolve) => this.onShown(resolve));

  onShown(listener: () => void): void {
    this.listeners.add(listener);
  }

  set(isShown: boolean): void {
    const hasOpened = isShown && !this.isShown;
    this.isShown = isShown;
    if (hasOpened) for (const listener of this.listeners) listener();
  }

  async follow({ addin }: Start): Promise<void> {
    if (addin?.visibilityMode !== "Hidden") this.set(true);
    // The pane may have opened before Excel was asked to tell of it.
    for (const event of ["pointermove", "keydown"]) window.addEventListener(event, () => this.set(true));
    await Office.addin.onVisibilityModeChanged(({ visibilityMode }) =>
      this.set(visibilityMode !== Office.VisibilityMode.hidden),
    );
  }
}
