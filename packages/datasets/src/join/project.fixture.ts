import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Editor } from '@touchline/document';
import type { IntakeOptions } from '@touchline/formats';
import { DEFAULT_LIMITS, type ImportReport, mainAddress } from '@touchline/model';
import { ensureOwner, type ProjectRow, renameSample, requireProject, requireSample, Store } from '@touchline/store';
import { onTestFinished } from 'vitest';
import { downloadProject } from '../download.ts';
import { editStored } from '../edit-stored.ts';
import { importSent } from '../from-upload.ts';
import { type ImportResult, importFile } from '../import.ts';
import { locate, readLocated } from '../read-file.ts';

export const OPERATOR = { author: null, limits: DEFAULT_LIMITS };

/** A store with one project, `cup`, in a folder that goes when the test ends. */
export class TestProject {
  readonly folder: string;
  readonly store: Store;

  constructor(folder: string, store: Store) {
    this.folder = folder;
    this.store = store;
  }

  static async open(): Promise<TestProject> {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'touchline-')));
    const store = await Store.open(join(folder, 'data'));
    onTestFinished(async () => {
      await store.close();
      rmSync(folder, { recursive: true });
    });
    return new TestProject(folder, store);
  }

  row(): Promise<ProjectRow> {
    return requireProject(this.store.db, 'cup');
  }

  put(name: string, content: unknown): string {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      content instanceof Uint8Array || typeof content === 'string' ? content : JSON.stringify(content),
    );
    return path;
  }

  /** As the command imports it. Without content, it is there already. */
  async add(
    name: string,
    content?: unknown,
    options: IntakeOptions & { sample?: string[] } = {},
  ): Promise<ImportResult> {
    if (content !== undefined) this.put(name, content);
    const reading = await readLocated(await locate(join(this.folder, name)), options);
    return importFile(this.store, 'cup', reading, { ...OPERATOR, sample: options.sample });
  }

  /** As the browser imports it. */
  async send(file: File, options: { predictions?: boolean; sample?: string[] } = {}): Promise<ImportReport> {
    const author = await this.person();
    const sent = { name: file.name, content: file, limits: DEFAULT_LIMITS };
    return importSent(this.store, await this.row(), sent, { author, ...options });
  }

  person(): Promise<string> {
    return this.store.write(ensureOwner);
  }

  async download(to: string): Promise<File> {
    const { content, extension } = await downloadProject(this.store, (await this.row()).id, { to });
    return new File([content], `cup${extension}`);
  }

  async exported(): Promise<{ labels: object; data: { id: string; events?: object[] }[] }> {
    return JSON.parse(await (await this.download('osl')).text());
  }

  async edit(sample: string | undefined, change: (editor: Editor) => unknown): Promise<void> {
    const project = await this.row();
    const key = sample && (await requireSample(this.store.db, project, sample)).id;
    await this.store.write((db) => editStored(db, mainAddress(project, key), OPERATOR, change));
  }

  async rename(from: string, to: string): Promise<void> {
    const project = await this.row();
    await this.store.write(async (db) => renameSample(db, project, await requireSample(db, project, from), to));
  }
}
