import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/install-script.js';

test.each([
  ['ag-grid', 'fromAgGrid({ filterModel: { a: { filterType: "text", type: "blank" } } }).filter', 'blank'],
  ['mui-data-grid', 'fromMuiDataGrid({ filterModel: { quickFilterValues: ["a"] } }).filter', 'search'],
  ['react-querybuilder', 'fromQueryBuilder({ rules: [{ field: "a", operator: "notNull" }] })', 'not_null'],
])("a browser's bundle of %s is a few kilobytes, and runs without Node", async (name, use, type) => {
  const { outputFiles, metafile } = await build({
    absWorkingDir: projectRoot,
    entryPoints: [`bindings/grids/${name}/index.ts`],
    globalName: 'adapter',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const code = outputFiles[0]!.text;
  expect(Object.keys(metafile.inputs).filter((file) => !file.startsWith('bindings/grids/'))).toEqual([
    'bindings/error.ts',
  ]);
  expect(code.length).toBeLessThan(10_000);
  expect(gzipSync(code).length).toBeLessThan(4000);
  expect(runInNewContext(`${code}; adapter.${use}.type`)).toBe(type);
});
