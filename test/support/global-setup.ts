import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setup(project) {
  const scratch = mkdtempSync(join(tmpdir(), 'wirebook-test-'));
  project.provide('scratch', scratch);
  return () => rm(scratch, { recursive: true, force: true });
}
