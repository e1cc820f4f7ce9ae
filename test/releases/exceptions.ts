// The released tests that today's code fails on purpose: their result was wrong, or a refusal that has been lifted.
// A wrong result also gets a line in docs/upgrading.md.

export interface Exception {
  /** As `make test-releases` names the failure: the file, the statement's line and the assertion's description. */
  test: string;
  reason: string;
}

/** By release. An exception whose test passes is a failure. */
export const EXCEPTIONS: Record<string, Exception[]> = {
  '0.1.0': [
    // cast/
    //
    // catalogue/
    //
    // columns/
    //
    // core/
    //
    // expression/
    //
    // format/
    //
    // records/
  ],
};
