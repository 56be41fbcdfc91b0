import { Comment, type CommentChange, Inbox } from '@touchline/model';
import * as z from 'zod';
import { type Api, queryString, type SampleRef, samplePath } from './api.ts';

export type InboxView = 'all' | 'mine' | 'unread';

/** Typed calls about comments that exist, and the inbox. New ones go through the `Outbox`. */
export class CommentApi {
  readonly #api: Api;

  constructor(api: Api) {
    this.#api = api;
  }

  change(project: string, sample: SampleRef, id: string, change: CommentChange): Promise<Comment> {
    return this.#api.call(Comment, 'PATCH', `${samplePath(project, sample)}/comments/${id}`, change);
  }

  remove(project: string, sample: SampleRef, id: string): Promise<void> {
    return this.#api.call(z.void(), 'DELETE', `${samplePath(project, sample)}/comments/${id}`);
  }

  inbox(query: { show?: InboxView; limit?: number }): Promise<Inbox> {
    return this.#api.call(Inbox, 'GET', `/inbox${queryString(query)}`);
  }

  /** Each comment's thread, up to that comment. Without any, everything. */
  markRead(comments?: readonly string[]): Promise<void> {
    return this.#api.call(z.void(), 'POST', '/inbox/read', { comments });
  }
}
