import type { FieldSettings } from '../common/fields.js';

export interface QueryBuilderField {
  name?: string;
  inputType?: string | null;
  /** Makes this a group of fields. */
  options?: readonly QueryBuilderField[];
}

export interface QueryBuilderSettings extends FieldSettings {
  /** The builder's fields. With an `inputType` for numbers, dates or times, an empty input is not filled in yet. */
  fields?: readonly QueryBuilderField[];
  /** Leaves `between 9 and 1` as it is, where it would be `between 1 and 9`. */
  preserveValueOrder?: boolean;
}
