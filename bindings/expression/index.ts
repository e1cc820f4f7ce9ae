/** Any spelling of an expression over rows of type `Row`. */
export type Expression<Row = Record<string, unknown>> = object & { readonly row?: Row };

/** An expression that is true or false. */
export type Filter<Row = Record<string, unknown>> = Expression<Row>;
