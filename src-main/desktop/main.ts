import { join } from "node:path";
import { app } from "electron";
import { Engines } from "./engines";
import { declareScheme, serveFolder } from "./scheme";
import { openWindow } from "./window";

function start(): void {
  serveFolder(join(__dirname, "..", "renderer"));
  const window = openWindow();
  new Engines(window.webContents);
  app.on("second-instance", () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
}

const dataFolder = process.env.NULLCONE_DATA;
if (dataFolder) app.setPath("userData", dataFolder);

// Two instances on one database would each take the other's running jobs for interrupted.
if (app.requestSingleInstanceLock()) {
  declareScheme();
  app.on("window-all-closed", () => app.quit());
  void app.whenReady().then(start);
} else {
  app.quit();
}
