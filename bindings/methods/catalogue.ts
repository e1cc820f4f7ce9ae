import { callForJson, callForText, jsonArgument, optionsArgument, textArgument, type Context } from '../call.js';
import type { Options } from '../options.js';

export interface Hint {
  id: string;
  hints?: Hint[];
  count?: number;
  index?: number;
}

/** A plain hint's id, a generic's name, or a list of either. */
export type Accept = string | { id: 'list'; accept: Accept };

export interface FunctionInfo {
  id: string;
  other_ids: string[];
  name: string;
  description: string;
  role: 'logical' | 'condition' | 'transform' | 'value' | 'aggregate';
  returns: Accept;
  parameters: { name: string; accept: Accept; optional?: boolean; variadic?: boolean }[];
  generics: { name: string; accept: string }[];
  hints: Hint[];
}

export interface DbTypeInfo {
  id: string;
  ui_type: string;
  hints: Hint[];
  filters: string[];
  valid_target_types: string[];
}

export interface UiTypeInfo {
  identifier: string;
  name: string;
  icon: string;
  db_types: string[];
  default_target_type: string | null;
  /** The ids of the functions that filter it, and that group it. */
  filters: string[];
  groupings: string[];
}

export interface FilterInfo {
  id: string;
  name: string;
  parameters: { ui_types: string[] }[];
  aliases: { alias: string; ui_types: string[] }[];
}

export interface FunctionSpec {
  id?: string;
  name?: string;
  description?: string;
  hints?: Hint[];
  /** False keeps the function usable but unlisted. */
  expose?: boolean;
}

export interface UiTypeSpec {
  identifier: string;
  name?: string;
  icon?: string;
  db_types?: readonly string[];
  default_target_type?: string;
}

export interface CatalogueMethods {
  listFunctions(options?: Options): Promise<FunctionInfo[]>;
  listDbTypes(options?: Options): Promise<DbTypeInfo[]>;
  listUiTypes(options?: Options): Promise<UiTypeInfo[]>;
  /** The functions that suit a simple menu. */
  listFilters(options?: Options): Promise<FilterInfo[]>;
  /** Lets filters call a SQL function, named with its argument types: `public.is_even(integer)`. */
  registerFunction(signature: string, spec?: FunctionSpec): Promise<void>;
  unregisterFunction(id: string): Promise<void>;
  /** Adds a UI type, or moves database types to one. */
  registerUiType(spec: UiTypeSpec): Promise<void>;
  unregisterUiType(identifier: string): Promise<void>;
}

export function createCatalogueMethods(context: Context): CatalogueMethods {
  const { read, write } = context;
  function list<Entry>(name: string): (options?: Options) => Promise<Entry[]> {
    return async (options) => callForJson(read, name, [optionsArgument(context, options)]);
  }
  return {
    listFunctions: list('list_functions'),
    listDbTypes: list('list_db_types'),
    listUiTypes: list('list_ui_types'),
    listFilters: list('list_filters'),
    async registerFunction(signature, spec = {}) {
      const args = [textArgument(signature, 'signature', 'regprocedure'), jsonArgument(spec)];
      await callForText(write, 'register_function', args);
    },
    async unregisterFunction(id) {
      await callForText(write, 'unregister_function', [textArgument(id, 'id')]);
    },
    async registerUiType(spec) {
      await callForText(write, 'register_ui_type', [jsonArgument(spec)]);
    },
    async unregisterUiType(identifier) {
      await callForText(write, 'unregister_ui_type', [textArgument(identifier, 'identifier')]);
    },
  };
}
