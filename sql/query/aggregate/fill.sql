-- The steps that `fill` adds. Its SQL finds the first and last of them in `span`.
CALL sieve_internal.declare_type('fill', $$
  place integer,              -- of its key in `by`
  first text,                 -- constants; NULL where the groups decide
  last text,
  size text,                  -- how many strides lead from its first step to its last
  tries integer,              -- the numbers that each takes, so that none is passed over where clocks change
  step text,                  -- the step for tried.number, which counts from 0
  test text                   -- whether steps.step exists; NULL if all do
$$);

-- For each truncation, what is added to get on, and a step's mean length.
CREATE OR REPLACE FUNCTION sieve_internal.calendar_steps()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "truncate_to_year": {"stride": "1 year", "seconds": 31556952},
  "truncate_to_quarter": {"stride": "3 months", "seconds": 7889238},
  "truncate_to_month": {"stride": "1 month", "seconds": 2629746},
  "truncate_to_week": {"stride": "7 days", "seconds": 604800},
  "truncate_to_day": {"stride": "1 day", "seconds": 86400},
  "truncate_to_hour": {"stride": "15 minutes", "seconds": 3600, "tries": 4},
  "truncate_to_minute": {"stride": "1 minute", "seconds": 60}
}'::jsonb;

-- "from" or "to" as a constant. A period such as "last year" stands for its first or last moment.
CREATE OR REPLACE FUNCTION sieve_internal.read_fill_end(
  spec jsonb, side text, key sieve_internal.term, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  path CONSTANT text := '/fill/' || side;
  term sieve_internal.term;
  period sieve_internal.term;
BEGIN
  PERFORM sieve_internal.check_limits(1, sieve_internal.count_literal(context.tally, spec -> side, false), path);
  term := sieve_internal.read_literal(sieve_internal.untyped_term(spec -> side, path), key, context);
  IF term.faults IS NOT NULL AND key.family = 'moment' AND jsonb_typeof(spec -> side) = 'string' THEN
    period := sieve_internal.period_as_range(spec ->> side, 'tstzrange', path, context.options);
    IF period.faults IS NULL THEN
      term := sieve_internal.fill_template(CASE WHEN side = 'from' THEN 'pg_catalog.lower(%s)'
        ELSE $sql$(pg_catalog.upper(%s) OPERATOR(pg_catalog.-) interval '1 microsecond')$sql$ END,
        'timestamptz', ARRAY[period]);
      RETURN sieve_internal.convert_moment(
        term, CASE WHEN key.type = term.type THEN key.type ELSE 'timestamp' END, context);
    END IF;
  END IF;

  IF term.faults IS NOT NULL THEN
    PERFORM sieve_internal.raise_first_fault(term.faults, path);
  ELSIF term.written ~* '^-?(infinity|nan)$' THEN
    PERFORM sieve_internal.refuse_query_part(spec -> side, path, 'a finite value');
  END IF;
  RETURN term;
END
$$;

-- The step that holds a value. The key's own function finds it, so groups and filled steps have one calendar.
CREATE OR REPLACE FUNCTION sieve_internal.step_holding(value sieve_internal.term, definition jsonb,
  more sieve_internal.term[], path text, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  step CONSTANT sieve_internal.term := sieve_internal.build_call(definition, value || more, path, context);
BEGIN
  IF step.faults IS NOT NULL THEN
    PERFORM sieve_internal.raise_first_fault(step.faults, path);
  END IF;
  RETURN step.sql;
END
$$;

-- The call of the entry of `by` that has this name, which must go in steps. `path` is that of the name.
CREATE OR REPLACE FUNCTION sieve_internal.find_stepped_key(
  name jsonb, entries jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.node
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  node sieve_internal.node;
BEGIN
  FOR i IN 0..coalesce(jsonb_array_length(entries), 0) - 1 LOOP
    CONTINUE WHEN (entries -> i -> 'as' = name AND entries -> i -> 'expr' <> 'null') IS NOT TRUE;
    node := sieve_internal.read_node(
      entries -> i -> 'expr', format('/by/%s/expr', i), false, context.registered, context.options);
    IF node.builder IS DISTINCT FROM 'registered'
      AND (node.definition ->> 'id' = 'floor_to' OR sieve_internal.calendar_steps() ? (node.definition ->> 'id'))
    THEN
      RETURN node;
    END IF;
  END LOOP;
  PERFORM sieve_internal.refuse_query_part(
    coalesce(name, 'null'), path, 'the name of an entry of "by" that is a truncate_to_… or a floor_to');
  RETURN NULL;
END
$$;

-- `entries` is the query's `by`, and `keys` are the outputs that were read from it.
CREATE OR REPLACE FUNCTION sieve_internal.read_fill(
  spec jsonb, entries jsonb, keys sieve_internal.output[], context sieve_internal.context)
RETURNS sieve_internal.fill
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  path CONSTANT text := CASE WHEN jsonb_typeof(spec) = 'object' THEN '/fill/column' ELSE '/fill' END;
  node sieve_internal.node;
  key sieve_internal.term;
  calendar jsonb;
  width sieve_internal.term;
  more sieve_internal.term[] := '{}';
  tried sieve_internal.term;
  fill sieve_internal.fill;
BEGIN
  spec := CASE WHEN path = '/fill' THEN jsonb_build_object('column', spec)
    ELSE sieve_internal.read_query_object(spec, '{column,from,to}', '/fill', 'fill') END;
  node := sieve_internal.find_stepped_key(spec -> 'column', entries, path, context);
  fill.place := array_position(ARRAY(SELECT output.name FROM unnest(keys) output), spec ->> 'column');
  key := keys[fill.place].term;
  calendar := sieve_internal.calendar_steps() -> (node.definition ->> 'id');
  fill.tries := coalesce((calendar -> 'tries')::integer, 1);
  context.guard := NULL;
  context.tally := '(0,0,0,0)';

  IF calendar IS NULL THEN
    width := sieve_internal.template_argument(
      sieve_internal.compile_expression(node.args -> 1, sieve_internal.path_of_argument(node, 1), 'value', context),
      node.definition #> '{parameters,1}', node.definition, context);
    IF NOT width.is_constant THEN
      PERFORM sieve_internal.raise_fault('invalid_query', path, 'To be filled, a floor_to needs a constant step.');
    END IF;
    more := ARRAY[width];
    fill.size := format('sieve_internal.strides_between(span.first, span.last, %s::numeric)', width.sql);
    tried := sieve_internal.fill_template('(span.first OPERATOR(pg_catalog.+) '
      '(tried.number::numeric OPERATOR(pg_catalog.*) pg_catalog.abs(%s::numeric)))', 'numeric', more);
  ELSE
    fill.size := format('(EXTRACT(epoch FROM span.last) OPERATOR(pg_catalog.-) EXTRACT(epoch FROM span.first)) '
      'OPERATOR(pg_catalog./) %s::numeric', calendar -> 'seconds');
    tried := sieve_internal.fill_template(
      '(span.first OPERATOR(pg_catalog.+) (tried.number::double precision OPERATOR(pg_catalog.*) %L::interval))',
      CASE WHEN key.type = 'date'::regtype THEN 'timestamp' ELSE key.type END, '{}', ARRAY[calendar ->> 'stride']);
  END IF;
  tried.is_constant := false;
  fill.step := sieve_internal.step_holding(tried, node.definition, more, path, context);

  -- Samoa had no 30 December 2011.
  IF node.definition ->> 'id' = 'truncate_to_day' THEN
    IF (sieve_internal.compile_value(node.args -> 0, sieve_internal.path_of_argument(node, 0), context)).type
      = 'timestamptz'::regtype
    THEN
      fill.test := format(
        '((steps.step OPERATOR(pg_catalog.+) %2$L::time) AT TIME ZONE %1$L::pg_catalog.text '
        'AT TIME ZONE %1$L::pg_catalog.text)::pg_catalog.date OPERATOR(pg_catalog.=) steps.step',
        sieve_internal.option_zone(context.options), '12:00');
    END IF;
  END IF;
  IF spec ? 'from' THEN
    fill.first := sieve_internal.step_holding(
      sieve_internal.read_fill_end(spec, 'from', key, context), node.definition, more, '/fill/from', context);
  END IF;
  IF spec ? 'to' THEN
    fill.last := sieve_internal.step_holding(
      sieve_internal.read_fill_end(spec, 'to', key, context), node.definition, more, '/fill/to', context);
  END IF;
  RETURN fill;
END
$$;
