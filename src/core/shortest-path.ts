/** The nodes from one to another, both included. */
export function shortestPath(from: string, to: string, next: (id: string) => readonly string[]): string[] | undefined {
  const paths = new Map([[from, [from]]]);
  for (const [id, path] of paths) {
    if (id === to) return path;
    for (const other of next(id)) if (!paths.has(other)) paths.set(other, [...path, other]);
  }
  return undefined;
}
