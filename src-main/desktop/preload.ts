import { contextBridge, ipcRenderer } from "electron";
import { CHANNELS, type DesktopBridge, type EngineEvent, type PortMessage } from "./bridge";

declare const window: { postMessage(message: PortMessage, origin: string, ports: unknown[]): void };

const bridge: DesktopBridge = {
  startEngine: (engine) => ipcRenderer.send(CHANNELS.start, engine),
  stopEngine: (engine) => ipcRenderer.send(CHANNELS.stop, engine),
  onEngineEvent(listener) {
    const forward = (_: unknown, event: EngineEvent): void => listener(event);
    ipcRenderer.on(CHANNELS.event, forward);
    return () => ipcRenderer.removeListener(CHANNELS.event, forward);
  },
};

contextBridge.exposeInMainWorld("nullconeDesktop", bridge);

// A port cannot cross the context bridge, but it can be posted to the page.
ipcRenderer.on(CHANNELS.port, ({ ports }, engine: string) =>
  window.postMessage({ channel: CHANNELS.port, engine }, "/", ports),
);
