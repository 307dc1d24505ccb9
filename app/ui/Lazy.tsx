import { Component, Suspense, type ReactNode } from "react";

interface Props {
  /** Shown while loading, and below the message if loading fails. */
  readonly fallback?: ReactNode;
  readonly children: ReactNode;
}

/** Keeps a view that is still loading, or has failed, from taking the rest of the page with it. */
export class Lazy extends Component<Props, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error: error instanceof Error ? error.message : String(error) };
  }

  override render() {
    const { fallback, children } = this.props;
    if (this.state.error === undefined) {
      return <Suspense fallback={fallback ?? <p className="empty">Loading…</p>}>{children}</Suspense>;
    }
    return (
      <>
        <div className="notice error" role="alert">
          <p>
            This view could not be shown. Your files are unchanged. <span className="mono">{this.state.error}</span>
          </p>
          <button type="button" className="button" onClick={() => location.reload()}>
            Reload the page
          </button>
        </div>
        {fallback}
      </>
    );
  }
}
