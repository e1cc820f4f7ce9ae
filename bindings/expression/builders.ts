// Generated from sieve.list_functions() by `make generate`.
import { aggregateBuilder, type AggregateBuilder } from './aggregates.js';
import {
  builder,
  conditionBuilder,
  logicalBuilder,
  relationBuilder,
  type Builder,
  type RelationBuilder,
} from './builder.js';

/** A list of expressions, for `in` and the array functions. */
export const list: Builder<'list'> = builder('list');
/** The first argument that is not NULL. */
export const coalesce: Builder<'coalesce'> = builder('coalesce');
/** Every argument holds. True for none. */
export const and: Builder<'and'> = logicalBuilder('and');
/** At least one argument holds. False for none. */
export const or: Builder<'or'> = logicalBuilder('or');
/** The argument is false. NULL stays NULL. */
export const not: Builder<'not'> = logicalBuilder('not');
/** A row that refers to this one passes the filter. */
export const some: RelationBuilder<'some'> = relationBuilder('some');
/** All rows that refer to this one pass the filter. True if there are none. */
export const every: RelationBuilder<'every'> = relationBuilder('every');
/** No row that refers to this one passes the filter. */
export const none: RelationBuilder<'none'> = relationBuilder('none');
/** The two are equal. */
export const equal: Builder<'equal'> = conditionBuilder('equal');
/** The two differ, where NULL differs from every value. */
export const distinctFrom: Builder<'distinct_from'> = conditionBuilder('distinct_from');
/** The two differ, and neither is NULL. */
export const notEqual: Builder<'not_equal'> = conditionBuilder('not_equal');
/** The two are equal, or both NULL. */
export const notDistinctFrom: Builder<'not_distinct_from'> = conditionBuilder('not_distinct_from');
/** The first is less than the second. */
export const lesser: Builder<'lesser'> = conditionBuilder('lesser');
/** The first is greater than the second. */
export const greater: Builder<'greater'> = conditionBuilder('greater');
/** The first is not greater than the second. */
export const lesserOrEqual: Builder<'lesser_or_equal'> = conditionBuilder('lesser_or_equal');
/** The first is not less than the second. */
export const greaterOrEqual: Builder<'greater_or_equal'> = conditionBuilder('greater_or_equal');
/** The value lies from `low` to `high`, both included. */
export const between: Builder<'between'> = conditionBuilder('between');
/** The value is in the list. A null in the list stands for the NULL rows. */
export const isIn: Builder<'in'> = conditionBuilder('in');
/** The value is not in the list. A null in the list stands for the NULL rows. */
export const notIn: Builder<'not_in'> = conditionBuilder('not_in');
/** The value is NULL. */
export const isNull: Builder<'null'> = conditionBuilder('null');
/** The value is not NULL. */
export const notNull: Builder<'not_null'> = conditionBuilder('not_null');
/** The value is NULL, text of only white space, or an empty array. */
export const blank: Builder<'blank'> = conditionBuilder('blank');
/** The value is not blank. */
export const notBlank: Builder<'not_blank'> = conditionBuilder('not_blank');
/** The text contains the other. */
export const contains: Builder<'contains'> = conditionBuilder('contains');
/** The text contains the other, in any case. */
export const containsCaseInsensitive: Builder<'contains_case_insensitive'> =
  conditionBuilder('contains_case_insensitive');
/** The text does not contain the other, or is NULL. */
export const notContains: Builder<'not_contains'> = conditionBuilder('not_contains');
/** The text does not contain the other in any case, or is NULL. */
export const notContainsCaseInsensitive: Builder<'not_contains_case_insensitive'> = conditionBuilder(
  'not_contains_case_insensitive',
);
/** The two texts are equal, in any case. */
export const equalCaseInsensitive: Builder<'equal_case_insensitive'> = conditionBuilder('equal_case_insensitive');
/** The text starts with the other. */
export const startsWith: Builder<'starts_with'> = conditionBuilder('starts_with');
/** The text starts with the other, in any case. */
export const startsWithCaseInsensitive: Builder<'starts_with_case_insensitive'> =
  conditionBuilder('starts_with_case_insensitive');
/** The text ends with the other. */
export const endsWith: Builder<'ends_with'> = conditionBuilder('ends_with');
/** The text ends with the other, in any case. */
export const endsWithCaseInsensitive: Builder<'ends_with_case_insensitive'> =
  conditionBuilder('ends_with_case_insensitive');
/** The text fits a LIKE pattern. */
export const like: Builder<'like'> = conditionBuilder('like');
/** The text fits a LIKE pattern, in any case. */
export const likeCaseInsensitive: Builder<'like_case_insensitive'> = conditionBuilder('like_case_insensitive');
/** A regular expression matches in the text. */
export const matches: Builder<'matches'> = conditionBuilder('matches');
/** A regular expression matches in the text, in any case. */
export const matchesCaseInsensitive: Builder<'matches_case_insensitive'> = conditionBuilder('matches_case_insensitive');
/** The text, or a `tsvector`, fits a search in web-search syntax, in the `text_search_config`. */
export const fullText: Builder<'full_text'> = conditionBuilder('full_text');
/** The value as `cast_to_text` writes it. */
export const toText: Builder<'to_text'> = builder('to_text');
/** The values as text, one after the other. NULLs are skipped. */
export const concat: Builder<'concat'> = builder('concat');
/** The text in lower case. */
export const toLowercase: Builder<'to_lowercase'> = builder('to_lowercase');
/** The text in upper case. */
export const toUppercase: Builder<'to_uppercase'> = builder('to_uppercase');
/** The text without the white space at its ends. */
export const trim: Builder<'trim'> = builder('trim');
/** The number of characters. */
export const length: Builder<'length'> = builder('length');
/** The text without accents. */
export const unaccent: Builder<'unaccent'> = builder('unaccent');
/** The first character that is not white space. */
export const firstLetter: Builder<'first_letter'> = builder('first_letter');
/** The first run of characters between white space. */
export const firstWord: Builder<'first_word'> = builder('first_word');
/** Every word or quoted phrase is in one of the values, by default in one of the visible columns. */
export const search: Builder<'search'> = builder('search');
/** A number to order a search by: a whole value is above a prefix, and that above a part. */
export const searchRank: Builder<'search_rank'> = builder('search_rank');
/** The sum. Also for dates, times and durations. */
export const add: Builder<'add'> = builder('add');
/** The difference. Also for dates, times and durations. */
export const subtract: Builder<'subtract'> = builder('subtract');
/** The product. Also for a duration. */
export const multiply: Builder<'multiply'> = builder('multiply');
/** The quotient, never truncated. Dividing by zero is an error, but by a count of 0 it is NULL. */
export const divide: Builder<'divide'> = builder('divide');
/** The number without its sign. */
export const abs: Builder<'abs'> = builder('abs');
/** The number rounded to `digits` decimal places, or to a whole number. Halves go away from zero. */
export const round: Builder<'round'> = builder('round');
/** The greatest multiple of `step` that is not above the number. */
export const floorTo: Builder<'floor_to'> = builder('floor_to');
/** The moment, or any part of the day, lies in a period such as `last week`. */
export const within: Builder<'within'> = conditionBuilder('within');
/** A field such as `year` or `isodow`, of a date, time or duration. */
export const extract: Builder<'extract'> = builder('extract');
/** The first day of the year, as a date. */
export const truncateToYear: Builder<'truncate_to_year'> = builder('truncate_to_year');
/** The first day of the quarter, as a date. */
export const truncateToQuarter: Builder<'truncate_to_quarter'> = builder('truncate_to_quarter');
/** The first day of the month, as a date. */
export const truncateToMonth: Builder<'truncate_to_month'> = builder('truncate_to_month');
/** The first day of the week, as a date. */
export const truncateToWeek: Builder<'truncate_to_week'> = builder('truncate_to_week');
/** The day, as a date. */
export const truncateToDay: Builder<'truncate_to_day'> = builder('truncate_to_day');
/** The first moment of the hour. An hour that clocks repeat stays two hours. */
export const truncateToHour: Builder<'truncate_to_hour'> = builder('truncate_to_hour');
/** The first moment of the minute. */
export const truncateToMinute: Builder<'truncate_to_minute'> = builder('truncate_to_minute');
/** The date of `now`, in `time_zone`. */
export const currentDate: Builder<'current_date'> = builder('current_date');
/** The time of day of `now`, in `time_zone`. */
export const currentTime: Builder<'current_time'> = builder('current_time');
/** The moment `now`. */
export const currentDatetime: Builder<'current_datetime'> = builder('current_datetime');
/** A date, time or duration as canonical text. Other values pass through. */
export const formatData: Builder<'format_data'> = builder('format_data');
/** A URI's scheme, in lower case. */
export const uriScheme: Builder<'uri_scheme'> = builder('uri_scheme');
/** A URI's user, host and port. */
export const uriAuthority: Builder<'uri_authority'> = builder('uri_authority');
/** A URI's host, in lower case. */
export const uriHost: Builder<'uri_host'> = builder('uri_host');
/** A URI's path. */
export const uriPath: Builder<'uri_path'> = builder('uri_path');
/** A URI's query. */
export const uriQuery: Builder<'uri_query'> = builder('uri_query');
/** A URI's fragment. */
export const uriFragment: Builder<'uri_fragment'> = builder('uri_fragment');
/** The URI's scheme is this one, in any case. */
export const uriSchemeEquals: Builder<'uri_scheme_equals'> = conditionBuilder('uri_scheme_equals');
/** The URI's authority contains the text, in any case. */
export const uriAuthorityContains: Builder<'uri_authority_contains'> = conditionBuilder('uri_authority_contains');
/** An email address's domain, in lower case. */
export const emailDomain: Builder<'email_domain'> = builder('email_domain');
/** An email address's local part. */
export const emailLocalPart: Builder<'email_local_part'> = builder('email_local_part');
/** The address's domain is this one, in any case. */
export const emailDomainEquals: Builder<'email_domain_equals'> = conditionBuilder('email_domain_equals');
/** The address's domain contains the text, in any case. */
export const emailDomainContains: Builder<'email_domain_contains'> = conditionBuilder('email_domain_contains');
/** The length of a JSON array. NULL for other JSON. */
export const jsonArrayLength: Builder<'json_array_length'> = builder('json_array_length');
/** The JSON array has items. NULL for other JSON. */
export const jsonArrayNotEmpty: Builder<'json_array_not_empty'> = conditionBuilder('json_array_not_empty');
/** The JSON array has the item, or all of the items. A string is read as JSON text. */
export const jsonArrayContains: Builder<'json_array_contains'> = conditionBuilder('json_array_contains');
/** The first contains the second, as `@>` has it. */
export const jsonContains: Builder<'json_contains'> = conditionBuilder('json_contains');
/** The JSON has the key at its top level, as `?` has it. */
export const jsonHasKey: Builder<'json_has_key'> = conditionBuilder('json_has_key');
/** The value at a path of keys and indexes. It takes the type of what it meets, or else is NULL. */
export const jsonGet: Builder<'json_get'> = builder('json_get');
/** The value as JSON. */
export const convertToJson: Builder<'convert_to_json'> = builder('convert_to_json');
/** The value is an item of the JSON array, with both compared as text. A string is read as JSON text. */
export const elementInJsonArrayUntyped: Builder<'element_in_json_array_untyped'> = conditionBuilder(
  'element_in_json_array_untyped',
);
/** The number of elements, over all dimensions. */
export const arrayLength: Builder<'array_length'> = builder('array_length');
/** The array has all of these elements, or this one. */
export const arrayContains: Builder<'array_contains'> = conditionBuilder('array_contains');
/** The arrays share an element. */
export const arrayOverlaps: Builder<'array_overlaps'> = conditionBuilder('array_overlaps');
/** Every element is one of these. */
export const arrayContainedBy: Builder<'array_contained_by'> = conditionBuilder('array_contained_by');
/** The range or multirange contains a value, or another range. */
export const rangeContains: Builder<'range_contains'> = conditionBuilder('range_contains');
/** The ranges or multiranges share a value. */
export const rangeOverlaps: Builder<'range_overlaps'> = conditionBuilder('range_overlaps');
/** The address or network lies in the other network, or is it. */
export const inNetwork: Builder<'in_network'> = conditionBuilder('in_network');
/** The number of rows, or of those where the value is not NULL. */
export const count: AggregateBuilder<'count'> = aggregateBuilder('count');
/** The number of different values, NULL aside. */
export const countDistinct: AggregateBuilder<'count_distinct'> = aggregateBuilder('count_distinct');
/** The sum of numbers, amounts or durations. */
export const sum: AggregateBuilder<'sum'> = aggregateBuilder('sum');
/** The mean of numbers, amounts, durations, dates or times. */
export const avg: AggregateBuilder<'avg'> = aggregateBuilder('avg');
/** The value that sorts first. */
export const min: AggregateBuilder<'min'> = aggregateBuilder('min');
/** The value that sorts last. */
export const max: AggregateBuilder<'max'> = aggregateBuilder('max');
/** The middle value. Of two, the mean for numbers and durations, and else the lower. */
export const median: AggregateBuilder<'median'> = aggregateBuilder('median');
/** The value at a `fraction`, from 0 to 1, of the way from the least to the greatest. */
export const percentile: AggregateBuilder<'percentile'> = aggregateBuilder('percentile');
/** The different values in order, NULL aside, as an array. */
export const collect: AggregateBuilder<'collect'> = aggregateBuilder('collect');
