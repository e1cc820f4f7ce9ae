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
    { test: 'cast/near_misses.sql:41 Dec 1 to Dec 15, 2025', reason: 'The ends of a span share a year written once.' },
    { test: 'cast/periods.sql:49 March to June 2022', reason: 'The ends of a span share a year written once.' },
    // columns/
    {
      test: "columns/retype_objects.sql:29 to timestamptz with an index on (w) WHERE v > '2020-01-01'",
      reason: 'The constant of a partial index is now converted, so the change is no longer refused.',
    },
    {
      test: "columns/infer_tables.sql:56 CREATE TABLE t (v text CHECK (v <> '')); INSERT INTO t VALUES ('1')",
      reason: 'A check against blanks no longer stands in the way of a type that has none.',
    },
    // expression/
    {
      test: 'expression/spellings.sql:15 {"equal": {"column": "name", "parameter": "a", "case_sensitive": false}}',
      reason: 'A refusal that has been lifted: the predicate `equal` takes case_sensitive.',
    },
  ],
};
