// Prints the SQL that creates prisma/schema from nothing. A new migration is the part of it that
// has changed, and a test fails until the migrations build the same database.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import { SchemaEngine } from '@prisma/schema-engine-wasm';
import { createLog } from '../platform/log.ts';
import { startEmbeddedPostgres } from '../platform/postgres/embedded.ts';

const folder = new URL('../prisma/schema/', import.meta.url);
const files = readdirSync(folder).map((path) => ({
  path,
  content: readFileSync(new URL(path, folder), 'utf8'),
}));

/** The engine connects to learn the dialect. It changes nothing. */
async function printTables(connectionString) {
  const engine = await SchemaEngine.new(
    { datamodels: files.map(({ path, content }) => [path, content]) },
    () => {},
    bindMigrationAwareSqlAdapterFactory(new PrismaPg({ connectionString, allowExitOnIdle: true })),
  );
  const { stdout } = await engine.diff({
    from: { tag: 'empty' },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  console.log(stdout);
}

if (process.env.DATABASE_URL) {
  await printTables(process.env.DATABASE_URL);
} else {
  const scratch = mkdtempSync(join(tmpdir(), 'tailbound-tables-'));
  const postgres = await startEmbeddedPostgres(scratch, createLog('error'));
  await printTables(postgres.url).finally(() => postgres.close());
  rmSync(scratch, { recursive: true });
}
