import path from 'node:path';
import ts from 'typescript';
import { projectRoot } from '../../scripts/install-script.js';

/** What the compiler says of these sources, by file name. Not checking what they import is much quicker. */
export function findTypeFaults(sources: Record<string, string>) {
  const { config } = ts.readConfigFile(path.join(projectRoot, 'tsconfig.json'), ts.sys.readFile);
  const paths = {
    'pg-sieve': [path.join(projectRoot, 'bindings/index.ts')],
    'pg-sieve/http': [path.join(projectRoot, 'bindings/http/index.ts')],
    'pg-sieve/node-http': [path.join(projectRoot, 'bindings/http/node.ts')],
  };
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, paths }, projectRoot);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => sources[file] ?? ts.sys.readFile(file);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  const program = ts.createProgram(Object.keys(sources), options, host);
  return Object.keys(sources).flatMap((file) => {
    const source = program.getSourceFile(file)!;
    const faults = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return faults.map((fault) => ts.formatDiagnostic(fault, host));
  });
}
