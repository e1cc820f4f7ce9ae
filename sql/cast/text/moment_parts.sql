-- Any date, time or moment, before a target type decides what to keep. What the text does not say is NULL.
CALL sieve_internal.declare_type('moment_parts', $$
  day text,             -- in ISO 8601. "2 days ago" has one beside its instant, and "2 hours ago" has none
  clock time,
  zone text,            -- an ISO offset, or a name for AT TIME ZONE
  elapsed interval,     -- hours to add to the three above, as in "noon today + 2 hours"
  instant timestamptz,  -- for "now", and for an amount from now without a time of day
  relative boolean,     -- whether it counts from now
  assumptions text[]    -- sentences for explain_input
$$);
