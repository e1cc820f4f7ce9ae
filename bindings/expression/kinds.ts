// What TypeScript can tell of a column or an argument. The database checks the rest.

/** The catalogue's plain hints, and `quantity` for arithmetic: a number, a date, a time or a duration. */
export type Kind = keyof Values;

/** The marks of a builder's result. They exist only as types, and the second is checked only given a row type. */
export declare const GIVES: unique symbol;
export declare const ROW: unique symbol;

/** A column, whose kind is open until the expression meets a row type. */
export type ColumnKind<Name extends string = string> = `column ${Name}`;

/** A builder's result: the kind that it `Gives`, and what it `Needs` of a row, such as `total as numeric`. */
export type Term<Gives extends string = string, Needs extends string = string> = {
  readonly [GIVES]: Gives;
  readonly [ROW]: { needs: Needs; gives: Gives };
};

/** An object that may be JSON: no array, promise, function or Date. */
export type PlainObject = (object | Readonly<Record<string, unknown>>) & {
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.toStringTag]?: never;
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.toPrimitive]?: never;
};

/** What a literal can hold. */
export type Value =
  string | number | bigint | boolean | Date | null | readonly Value[] | (PlainObject & { readonly [GIVES]?: never });

/** The plain values that stand for each kind. Text can spell almost anything, such as `2 days ago`. */
interface Values {
  any: Value | readonly (Value | Term)[];
  comparable: Exclude<Value, null> | readonly (Value | Term)[];
  boolean: boolean;
  string_like: string;
  numeric: number | bigint | string;
  quantity: number | bigint | string | Date;
  point_in_time: string | Date;
  json: Value;
  array: readonly (Value | Term)[];
  range: string;
  network: string;
}

/** What else may be given where a kind is expected. */
interface Substitutes {
  any: Kind;
  comparable: Kind;
  numeric: 'quantity';
  quantity: 'numeric' | 'point_in_time' | 'comparable';
  point_in_time: 'quantity';
}

export type Fits<K extends Kind> = K | 'any' | (K extends keyof Substitutes ? Substitutes[K] : never);

/** An argument of a builder. No object is a boolean value, so there an object is a filter in any spelling. */
export type Operand<K> = K extends 'boolean'
  ? boolean | (PlainObject & { readonly [GIVES]?: Fits<K> | ColumnKind })
  : K extends Kind
    ? Values[K] | Term<Fits<K> | ColumnKind>
    : never;

/** Drivers give bigint, numeric, money, dates, ranges and addresses as strings, or as objects of their own. */
type KindsOfCell<Cell> = Cell extends null | undefined
  ? never
  : Cell extends boolean
    ? 'boolean'
    : Cell extends number | bigint
      ? 'numeric' | 'quantity'
      : Cell extends Date
        ? 'point_in_time' | 'quantity'
        : Cell extends readonly unknown[]
          ? 'array' | 'json'
          : Cell extends string
            ? Exclude<Kind, 'boolean' | 'array' | 'json'>
            : Cell extends object
              ? Exclude<Kind, 'boolean' | 'array' | 'string_like'>
              : Kind;

type KindsOfColumn<Cell> = 'any' | 'comparable' | KindsOfCell<Cell>;

/** The names of the columns that can serve as a kind. */
export type ColumnsOf<Row, K> = {
  [Name in keyof Row & string]: K extends KindsOfColumn<Row[Name]> ? Name : never;
}[keyof Row & string];

/** Every need that a row meets. */
export type Offers<Row> = {
  [Name in keyof Row & string]: Name | `${Name} as ${Exclude<KindsOfColumn<Row[Name]>, 'any' | 'comparable'>}`;
}[keyof Row & string];

/** Parsed JSON has the type that takes every branch of a conditional, and would seem to need everything. */
type Known<T> = 0 extends 1 & T ? never : T;

export type GivenBy<Arg> = Known<Arg> extends infer T ? (T extends Term<infer Gives> ? Gives : never) : never;

type OwnNeeds<Arg> = Arg extends readonly (infer Item)[]
  ? Extract<Known<Item>, Term>[typeof ROW]['needs']
  : typeof ROW extends keyof Arg
    ? Extract<Arg[typeof ROW], Term[typeof ROW]>['needs']
    : never;

type ColumnNeeds<Gives, K> =
  Gives extends ColumnKind<infer Name> ? `${Name} as ${Exclude<K & Kind, 'any' | 'comparable'>}` : never;

/** What an argument needs of a row, where a kind is expected. */
export type NeedsOf<Arg, K> = OwnNeeds<Known<Arg>> | ColumnNeeds<GivenBy<Arg>, K>;

/** A union without its aliases, which would else show in messages and in users' declaration files. */
export type Spelled<Union> = (Union extends unknown ? [Union] : never)[0] extends infer Bare extends string
  ? Bare
  : never;

/** The kind that a column must have to be compared with an argument, if the argument's type settles it. */
export type KindToMeet<Arg> = [NonNullable<Known<Arg>>] extends [never]
  ? never
  : [Arg] extends [boolean | null | Term<'boolean'>]
    ? 'boolean'
    : [Arg] extends [number | bigint | null | Term<'numeric'>]
      ? 'numeric'
      : [Arg] extends [Date | null | Term<'point_in_time'>]
        ? 'point_in_time'
        : never;
