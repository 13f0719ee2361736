/** `unknown` means that something the answer depends on is not in the checkout or an index. It is never a finding. */
export type Answer = 'yes' | 'no' | 'unknown';
