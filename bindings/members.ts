// What a user's options or query hold. A spread and Object.entries() see neither what an object inherits nor the
// getters of its class, and a scope that is lost in this way opens a table.

/** Leaving out one of these, or anything inside it, would let more rows or columns through. */
export const RESTRICTING_KEYS: ReadonlySet<string> = new Set([
  'filter',
  'having',
  'expr',
  'key',
  'expect',
  'scope',
  'allow_columns',
  'allow_functions',
  'allow_relations',
  'allow_writes',
  'fixed_values',
  'max_affected',
  'max_limit',
]);

/** The object and its prototypes, short of the Object.prototype of any realm. */
function* listHolders(object: object): Generator<object> {
  let holder: object | null = object;
  while (holder !== null) {
    const next = Object.getPrototypeOf(holder) as object | null;
    if (holder !== object && next === null && Object.hasOwn(holder, 'isPrototypeOf')) return;
    yield holder;
    holder = next;
  }
}

function isMember(key: string, { enumerable, ...property }: PropertyDescriptor, isOwn: boolean): boolean {
  if (RESTRICTING_KEYS.has(key)) return true;
  if (isOwn) return enumerable === true;
  return property.get !== undefined || (enumerable === true && typeof property.value !== 'function');
}

/** Each member's key, and whether it is a getter. */
function findMembers(object: object): Map<string, boolean> {
  const members: Map<string, boolean> = new Map();
  for (const holder of listHolders(object)) {
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (!members.has(key) && isMember(key, property, holder === object)) members.set(key, 'get' in property);
    }
  }
  // A Proxy may answer for keys that it does not list.
  for (const key of RESTRICTING_KEYS) {
    if (!members.has(key) && !(key in Object.prototype) && Reflect.get(object, key) !== undefined) {
      members.set(key, true);
    }
  }
  return members;
}

/** Object.entries(), with what is inherited and the getters of a class. */
export function listMembers(object: object): [string, unknown][] {
  return Array.from(findMembers(object).keys(), (key) => [key, Reflect.get(object, key)]);
}

/** `{ ...object }`, with what is inherited and the getters of a class. */
export function copyMembers<Members extends object>(object: Members): Members {
  return Object.fromEntries(listMembers(object)) as Members;
}

/** A copy for later calls. A getter stays one, since it may give another tenant's scope each time. */
export function keepMembers<Members extends object>(object: Members): Members {
  const properties = Array.from(findMembers(object), ([key, isGetter]): [string, PropertyDescriptor] => {
    const get = (): unknown => Reflect.get(object, key);
    return [key, isGetter ? { enumerable: true, get } : { enumerable: true, value: get() }];
  });
  return Object.defineProperties({}, Object.fromEntries(properties)) as Members;
}
