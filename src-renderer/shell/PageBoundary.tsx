import { Component, type PropsWithChildren, type ReactNode } from "react";

/** A page that cannot be drawn must not take the tree and the running jobs with it. */
export class PageBoundary extends Component<PropsWithChildren, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <p className="banner fault" role="alert">
        This page cannot be shown: {error.message}. Its data is unharmed.
      </p>
    );
  }
}
