import { readFileSync } from 'node:fs';
import { globSync, type Path } from 'glob';
import { once } from '../../core/collections';

const NOT_THE_USERS = /(^|\/)(vendor|node_modules|generated|var|pub|dev\/tests\/.*\/Magento)$/;

/** The text of a checkout's tests. They are no part of the model, yet they call constructors and plugin methods. */
export class TestCode {
  constructor(private readonly root: string) {}

  /** Whether one test holds all these names as whole words. */
  mentions(...names: string[]): boolean {
    return this.words().some((words) => names.every((name) => words.has(name.toLowerCase())));
  }

  private readonly words = once((): Set<string>[] => {
    const childrenIgnored = (folder: Path): boolean =>
      folder.isSymbolicLink() || NOT_THE_USERS.test(folder.relativePosix());
    const options = { cwd: this.root, withFileTypes: true, ignore: { childrenIgnored } } as const;
    return globSync('**/*.php', options)
      .filter((file) => file.isFile() && /(^|\/)tests?\//i.test(file.relativePosix()))
      .map((file) => new Set(readFileSync(file.fullpath(), 'latin1').toLowerCase().match(/\w+/g)));
  });
}
