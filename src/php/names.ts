import type { Import } from './facts';

/** Resolves class names as PHP does within one namespace, and notes which imports are used. */
export class NameScope {
  private readonly byAlias = new Map<string, Import>();

  constructor(readonly namespace = '') {}

  /** False when the alias is taken. */
  add(imported: Import): boolean {
    const key = imported.alias.toLowerCase();
    return !this.byAlias.has(key) && Boolean(this.byAlias.set(key, imported));
  }

  /** The full name of something declared here. */
  qualify(name: string): string {
    return this.namespace ? `${this.namespace}\\${name}` : name;
  }

  resolve(written: string, usedIn: 'code' | 'doc'): string {
    if (written.startsWith('\\')) return written.slice(1);
    const separator = written.indexOf('\\');
    const imported = this.byAlias.get((separator < 0 ? written : written.slice(0, separator)).toLowerCase());
    if (!imported) return this.qualify(written);
    if (imported.usedIn !== 'code') imported.usedIn = usedIn;
    return separator < 0 ? imported.name : imported.name + written.slice(separator);
  }
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('\\')));
}

export function trimBackslash(name: string): string {
  return name.startsWith('\\') ? name.replace(/^\\+/, '') : name;
}

/** Class, method and function names ignore case. */
export function sameName(a: string | undefined, b: string): boolean {
  if (a === b) return true;
  // Letters that differ only in case differ in one bit.
  const mayMatch = a?.length === b.length && (a.charCodeAt(a.length - 1) | 32) === (b.charCodeAt(b.length - 1) | 32);
  return mayMatch && a.toLowerCase() === b.toLowerCase();
}
