import path from 'node:path';
import ts from 'typescript';
import { projectRoot } from '../../../scripts/install-script.js';
import { ENTRY_POINTS } from './package.js';

const ENTRIES = ENTRY_POINTS.map(({ file }) => file);
const bindings = path.join(projectRoot, 'bindings');
const options: ts.CompilerOptions = { module: ts.ModuleKind.NodeNext, strict: true, types: ['node'] };

function compileDeclarations(outDir: string) {
  const sources = ENTRIES.map((entry) => path.join(bindings, `${entry}.ts`));
  const emit = { declaration: true, emitDeclarationOnly: true, removeComments: true, rootDir: bindings, outDir };
  ts.createProgram(sources, { ...options, ...emit }).emit();
  const declarations = ENTRIES.map((entry) => path.join(outDir, `${entry}.d.ts`));
  return ts.createProgram(declarations, options);
}

/** The names that each entry point exports, then every declaration that they reach, whatever file it is in. */
export function describeTypeScriptApi(scratch: string): string[] {
  const program = compileDeclarations(scratch);
  const checker = program.getTypeChecker();
  const reached = new Set<ts.Node>();

  function reach(symbol: ts.Symbol | undefined) {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
      if (!statement?.getSourceFile().fileName.startsWith(scratch) || reached.has(statement)) continue;
      reached.add(statement);
      visit(statement);
    }
  }
  function visit(node: ts.Node) {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    node.forEachChild(visit);
  }

  const names = ENTRIES.flatMap((entry) => {
    const file = program.getSourceFile(path.join(scratch, `${entry}.d.ts`))!;
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file)!);
    exported.forEach(reach);
    return exported.map(({ name }) => `${entry} exports ${name}`);
  });
  const declarations = [...reached].map((node) => node.getText().replace(/^(export )?(declare )?/, ''));
  return [...names.sort(), '', ...declarations.sort()];
}
