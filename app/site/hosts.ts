// Static hosts differ in how they say that a file is absent, or that they cannot answer just now.

const TIMED_OUT = 408;
const TOO_MANY_REQUESTS = 429;
const STARTS_AS_HTML = /^\s*</;

/** Trouble that may pass. Status 0 is a request that got no answer. */
export const isOutage = (status: number): boolean =>
  status === 0 || status === TIMED_OUT || status === TOO_MANY_REQUESTS || status >= 500;

/** For a file that is not itself HTML. Buckets answer 403 for what they lack, and some hosts send their front page. */
export function isAbsent(status: number, body: Uint8Array): boolean {
  if (status !== 200) return !isOutage(status);
  return STARTS_AS_HTML.test(new TextDecoder().decode(body.subarray(0, 256)));
}
