import { realpathSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function realPathOf(path: string): string {
  return isFile(path) ? realpathSync(path) : resolve(path);
}

export function isModule(file: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/i.test(file);
}

/** Give it a real path: a workspace package is only linked into `node_modules`, and is edited like the app's own code. */
export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** A path for a message. */
export function shown(file: string): string {
  return relative(process.cwd(), file);
}
