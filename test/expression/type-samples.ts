export const USER_TYPES = `
  -- pgTAP's.
  DROP TYPE _time_trial_type CASCADE;
  CREATE SCHEMA extensions;
  CREATE EXTENSION citext SCHEMA extensions;
  CREATE TYPE mood AS ENUM ('sad', 'so so');
  CREATE TYPE pair AS (n int, word text);
  CREATE TYPE span AS RANGE (subtype = float8);
  CREATE DOMAIN positive AS int CHECK (VALUE > 0);
  CREATE DOMAIN "Odd name" AS varchar(9);
  CREATE DOMAIN handle AS extensions.citext;
  CREATE DOMAIN work_email AS sieve.email;
  CREATE DOMAIN birthday AS date;
  CREATE DOMAIN document AS json;
  CREATE DOMAIN feeling AS mood;
  CREATE DOMAIN numbers AS int[]`;

/** A value as PostgreSQL reads it, and the types that take it. A type that is not here gets its UI type's value. */
const BY_TYPE: [string | null, string[]][] = [
  ['1', ['bit', 'bit varying', 'cid', 'oid', 'xid', 'xid8', 'int2vector', 'oidvector', 'refcursor', 'bytea']],
  ['a', ['"char"', 'tsvector', 'tsquery']],
  ['(1,2)', ['point', 'tid', 'public.pair']],
  ['((0,0),(1,1))', ['box', 'line', 'lseg', 'path', 'polygon']],
  ['<(0,0),1>', ['circle']],
  ['10.0.0.0/8', ['cidr', 'inet']],
  ['08:00:2b:01:02:03', ['macaddr', 'macaddr8']],
  ['[1,5)', ['int4range', 'int8range', 'numrange', 'public.span']],
  ['{[1,5)}', ['int4multirange', 'int8multirange', 'nummultirange', 'public.span_multirange']],
  ['[2022-02-15,2022-03-01)', ['daterange', 'tsrange', 'tstzrange']],
  ['{[2022-02-15,2022-03-01)}', ['datemultirange', 'tsmultirange', 'tstzmultirange']],
  ['a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', ['uuid']],
  ['16/B374D848', ['pg_lsn']],
  ['10:20:14', ['pg_snapshot', 'txid_snapshot']],
  ['$.a', ['jsonpath']],
  ['(2.5,EUR)', ['sieve.multicurrency_money']],
  ['so so', ['public.mood', 'public.feeling']],
  ['{1,2}', ['public.numbers']],
  ['pg_class', ['regclass']],
  ['"C"', ['regcollation']],
  ['simple', ['regconfig', 'regdictionary']],
  ['pg_catalog', ['regnamespace']],
  ['||/', ['regoper']],
  ['+(integer,integer)', ['regoperator']],
  ['now', ['regproc']],
  ['abs(integer)', ['regprocedure']],
  ['pg_monitor', ['regrole']],
  ['integer', ['regtype']],
  ['pg_monitor=r/pg_monitor', ['aclitem']],
  // Only PostgreSQL itself makes the first, and a server may be built without the second.
  [null, ['gtsvector', 'xml']],
];

const BY_UI_TYPE = {
  boolean: 'true',
  number: '7',
  text: 'Ab 5%_\\',
  money: '1234.50',
  date: '2022-02-15',
  time: '12:30:15.5+05:30',
  datetime: '2022-02-15 12:30:15.5+00',
  duration: '1 year 2 days 3 hours',
  email: 'Ann@Example.com',
  uri: 'https://example.com/a?b',
  json: '["red", 1]',
};

/** Undefined for a type that these lists lack. */
export function sampleOf(id: string, uiType: string): string | null | undefined {
  const listed = BY_TYPE.find(([, types]) => types.includes(id));
  return listed ? listed[0] : BY_UI_TYPE[uiType];
}
