// All that crosses between the window and the main process. The engine's own protocol goes over a port.

export const CHANNELS = {
  start: "engine:start",
  stop: "engine:stop",
  port: "engine:port",
  event: "engine:event",
} as const;

/** What only the main process can know of an engine. */
export type EngineEvent =
  | { readonly type: "memory"; readonly engine: string; readonly bytes: number }
  | { readonly type: "exit"; readonly engine: string; readonly code: number };

/** Posted to the window, with the engine's port attached. */
export interface PortMessage {
  readonly channel: typeof CHANNELS.port;
  readonly engine: string;
}

/** `window.nullconeDesktop`. An engine is named by a UUID of the window's choosing. */
export interface DesktopBridge {
  startEngine(engine: string): void;
  stopEngine(engine: string): void;
  /** Returns a function that ends the subscription. */
  onEngineEvent(listener: (event: EngineEvent) => void): () => void;
}
