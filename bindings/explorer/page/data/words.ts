// The only functions that the page names: those from which it composes queries of its own. Whatever a menu offers
// comes from the catalogue.
export const WORDS = {
  search: 'search',
  /** For the values that are ticked in a facet. Among an array's, null stands for no elements. */
  oneOf: 'in',
  anyElement: 'array_overlaps',
  noElement: 'blank',
  /** For a chart's extent, and for the rows of one bar. */
  count: 'count',
  least: 'min',
  greatest: 'max',
  from: 'greater_or_equal',
  below: 'lesser',
} as const;
