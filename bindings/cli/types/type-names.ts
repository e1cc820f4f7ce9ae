interface Named {
  schema: string;
  name: string;
}

function toPascalCase(text: string): string {
  const words = text.match(/(?:(?!_)\p{ID_Continue})+/gu) ?? ['Unnamed'];
  const joined = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
  return /^\p{ID_Start}/u.test(joined) ? joined : `_${joined}`;
}

/** Gives each table and type of the database a name of its own in TypeScript. */
export class TypeNames {
  private readonly given: Map<string, string> = new Map();
  /** The file itself uses these. */
  private readonly taken: Set<string> = new Set(['Json', 'Related', 'Record']);

  /** A table is also the type of its rows, so the two have one name. */
  find({ schema, name }: Named): string | undefined {
    return this.given.get(JSON.stringify([schema, name]));
  }

  /** The first to ask gets `Orders`, the next `ArchiveOrders` by its schema, and any other a number too. */
  add({ schema, name }: Named): string {
    let chosen = toPascalCase(name);
    for (let count = 1; this.taken.has(chosen); count++) {
      chosen = toPascalCase(`${schema} ${name} ${count > 1 ? count : ''}`);
    }
    this.taken.add(chosen);
    this.given.set(JSON.stringify([schema, name]), chosen);
    return chosen;
  }
}
