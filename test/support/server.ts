import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { type Answer, request } from './http.js';
import { createTestDatabase } from './postgres.js';

const HOST_KEY = 'a-host-key-for-the-tests-alone';
const MAIN = resolve('dist/apps/cli/src/main.js');

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'raildeal-'));

/** The caller's own settings must not reach a test. */
function cleanEnvironment(extra: Record<string, string | undefined> = {}) {
  const kept = Object.entries(process.env).filter(([name]) => !/^(RAILDEAL_|PORT$|DATABASE_URL$)/.test(name));
  return { ...Object.fromEntries(kept), ...extra };
}

/** Runs the built command to its end. */
export function raildeal(args: string[], env: Record<string, string> = {}) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((done) => {
    execFile(
      process.execPath,
      [MAIN, ...args],
      { env: cleanEnvironment(env), maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => done({ status: Number(error?.code ?? 0), stdout, stderr }),
    );
  });
}

/** The command must fail, with one line that matches. */
export async function expectOneLine(args: string[], message: RegExp) {
  const { status, stdout, stderr } = await raildeal(args);
  expect({ status, stdout, lines: stderr.split('\n') }).toEqual({
    status: 1,
    stdout: '',
    lines: [expect.stringMatching(message), ''],
  });
}

export interface ServerOptions {
  args?: string[];
  nodeArgs?: string[];
  data?: string;
  /** Null lets the server make its own. */
  hostKey?: string | null;
  /** Null forces SQLite. Left out, the server gets a database of its own on TEST_DATABASE_URL, if that is set. */
  databaseUrl?: string | null;
}

/** The built server in a process of its own, on a loopback port. */
export class TestServer {
  url = '';
  /** Everything it has printed. */
  output = '';
  process!: ChildProcess;
  readonly data: string;
  databaseUrl?: string;
  private dropDatabase?: () => Promise<void>;

  constructor(private readonly options: ServerOptions) {
    this.data = options.data ?? scratchFolder();
  }

  get hostKey() {
    return this.options.hostKey === null
      ? /#key=(\w+)/.exec(this.output)![1]
      : (this.options.hostKey ?? HOST_KEY);
  }

  /** Starts it, or starts it again on the same port and data. */
  async start() {
    const { args = [], nodeArgs = [], hostKey, databaseUrl } = this.options;
    this.databaseUrl ??= databaseUrl ?? undefined;
    if (databaseUrl === undefined && !this.databaseUrl && process.env.TEST_DATABASE_URL) {
      ({ url: this.databaseUrl, drop: this.dropDatabase } = await createTestDatabase(
        process.env.TEST_DATABASE_URL,
      ));
    }
    const env = cleanEnvironment({
      PORT: this.url ? new URL(this.url).port : '0',
      RAILDEAL_DATA: this.data,
      RAILDEAL_HOST_KEY: hostKey === null ? undefined : this.hostKey,
      DATABASE_URL: this.databaseUrl,
    });
    const child = (this.process = spawn(process.execPath, [...nodeArgs, MAIN, 'serve', ...args], { env }));
    const from = this.output.length;
    this.url = await new Promise<string>((ready, failed) => {
      const read = (chunk: Buffer) => {
        this.output += chunk.toString();
        const match = /running at (\S+)[^]*Data .*\n/.exec(this.output.slice(from));
        if (match) ready(match[1]);
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.once('close', () => failed(new Error(`The server did not start:\n${this.output.slice(from)}`)));
    });
    return this;
  }

  /** Resolves with the exit code. */
  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    if (this.process?.exitCode === null && this.process.signalCode === null) {
      this.process.kill(signal);
      await once(this.process, 'close');
    }
    return this.process?.exitCode;
  }

  async restart(signal: NodeJS.Signals = 'SIGKILL') {
    await this.kill(signal);
    await this.start();
  }

  /** Ends it and removes the data that it was not given. */
  async close() {
    await this.kill();
    await this.dropDatabase?.();
    if (!this.options.data) rmSync(this.data, { recursive: true, force: true });
  }

  /** A request under /api/v1. A Uint8Array goes as a file, anything else as JSON. */
  request(method: string, path: string, token?: string, body?: unknown): Promise<Answer> {
    return request(`${this.url}/api/v1${path}`, method, token, body);
  }

  /** A request that must succeed; gives the answer's body. */
  async call(method: string, path: string, token?: string, body?: unknown) {
    const answer = await this.request(method, path, token, body);
    if (answer.status >= 300)
      throw new Error(`${method} ${path}: ${answer.status} ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  host(method: string, path: string, body?: unknown) {
    return this.call(method, path, this.hostKey, body);
  }
}

export const startServer = (options: ServerOptions = {}) => new TestServer(options).start();

/** One server for all the tests of a file. */
export function useServer(options: ServerOptions = {}) {
  const server = new TestServer(options);
  beforeAll(() => server.start());
  afterAll(() => server.close());
  return server;
}
