import { once } from '../core/collections';
import { statusOf, type Api } from './api';

export interface Post {
  body?: string;
  user: { login: string; type: string } | null;
}

/** A hidden first line that tells our posts apart. */
export function marker(kind: string, key: string): string {
  return `<!-- easyaudit:${kind} ${encodeURIComponent(key).replaceAll('--', '-%2D')} -->`;
}

/** Anyone can copy a marker, so a post is ours only if a bot, or the owner of the token, wrote it. */
export class Authorship {
  private readonly login: () => Promise<string | undefined>;

  constructor(api: Api) {
    this.login = once(async () => {
      try {
        return (await api.rest.users.getAuthenticated()).data.login;
      } catch (error) {
        // The workflow's own token, like an app's, belongs to no user.
        if (statusOf(error) === 403) return undefined;
        throw error;
      }
    });
  }

  /** The first of our posts that opens with the marker. */
  async find<T extends Post>(posts: readonly T[], opening: string): Promise<T | undefined> {
    for (const post of posts.filter(({ body }) => body?.startsWith(opening))) {
      if (post.user && (post.user.type === 'Bot' || post.user.login === (await this.login()))) return post;
    }
    return undefined;
  }
}
