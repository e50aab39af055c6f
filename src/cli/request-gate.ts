import { setTimeout as sleep } from 'node:timers/promises';
import type { DevServer } from '../site/reload.ts';

/** Runs some work while no request is being answered. */
export type Exclusively = (work: () => Promise<void>) => Promise<void>;

/** A slow download must not hold a change back for good. */
const LONGEST_WAIT_MS = 5000;

/** A page that is rendered across a change puts the old content back in Astro's caches, where it stays. */
export function gateRequests({ middlewares }: DevServer): Exclusively {
  const answers = new Set<Promise<unknown>>();
  let closed: Promise<unknown> | undefined;
  middlewares.use(async (_request, response, next) => {
    while (closed) await closed;
    if (response.destroyed) return;
    const answer = new Promise((done) => response.once('close', done));
    answers.add(answer);
    void answer.then(() => answers.delete(answer));
    next();
  });
  return async (work) => {
    const done = Promise.race([Promise.all(answers), sleep(LONGEST_WAIT_MS)]).then(work);
    closed = Promise.allSettled([done]).then(() => {
      closed = undefined;
    });
    await done;
  };
}
