import { Refusal } from '@raildeal/input';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { RunningServer } from '../../server/src/serve.js';
import { takeFlagsFromNpm, underNpmStart } from './npm-flags.js';
import { storageOf, type StorageOptions, withStorageOptions } from './storage-options.js';

interface ServeOptions extends StorageOptions {
  port: number;
  host: string;
  lan?: true;
  hostKey?: string;
  publicUrl?: string;
  trustProxy: number;
  logLevel: string;
}

/** Inside the 10 seconds that Docker allows before it kills. */
const STOP_SECONDS = 8;

/** Closing the terminal sends SIGHUP, on Windows too. SIGBREAK is its Ctrl-Break. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];

const wholeNumberTo = (max: number) => (text: string, fallback: number) => {
  if (text === '') return fallback;
  if (!/^\d+$/.test(text) || Number(text) > max)
    throw new InvalidArgumentError(`It must be a whole number from 0 to ${max}.`);
  return Number(text);
};

/** The server takes requests with the path and without, so it must be able to tell which is which. */
const OWN_PATHS =
  /^\/((api|host)(\/.*)?|assets|docs|join|lms|offer|play|projector|recover|shared|socket\.io|studies)$/;

function publicAddress(text: string): string | undefined {
  if (text === '') return undefined;
  const url = URL.parse(text);
  const path = url?.pathname.replace(/\/+$/, '') ?? '';
  if (!url?.protocol.startsWith('http') || url.search || url.hash || !/^(\/[\w.~-]+)*$/.test(path)) {
    throw new InvalidArgumentError(
      'It must be an address such as https://raildeal.example.edu or https://example.edu/raildeal.',
    );
  }
  if (OWN_PATHS.test(path))
    throw new InvalidArgumentError(`Raildeal has pages of its own at ${path}. Choose another path.`);
  return url.origin + path;
}

export function addServeCommand(program: Command): void {
  withStorageOptions(program.command('serve').description('serve the game, the workbench and the API'))
    .addOption(
      new Option('--port <number>', 'port; 0 picks a free one')
        .env('PORT')
        .default(3000)
        .argParser(wholeNumberTo(65_535)),
    )
    .option('--lan', "listen on every network, so that students' phones can connect")
    .addOption(
      new Option('--host <address>', 'address to listen on').env('RAILDEAL_HOST').default('127.0.0.1'),
    )
    .addOption(
      new Option('--host-key <key>', 'use this host key instead of a generated one').env('RAILDEAL_HOST_KEY'),
    )
    .addOption(
      new Option('--public-url <url>', 'the address students use, behind a proxy')
        .env('RAILDEAL_PUBLIC_URL')
        .argParser(publicAddress),
    )
    .addOption(
      new Option('--trust-proxy <count>', 'how many reverse proxies stand in front')
        .env('RAILDEAL_TRUST_PROXY')
        .default(0)
        .argParser(wholeNumberTo(10)),
    )
    .addOption(
      new Option('--log-level <level>', 'info logs every request')
        .env('RAILDEAL_LOG_LEVEL')
        .choices(['debug', 'info', 'warn', 'error', 'silent'])
        .default('warn'),
    )
    .allowExcessArguments(underNpmStart())
    .hook('preAction', takeFlagsFromNpm)
    .action(run);
}

async function run(options: ServeOptions): Promise<void> {
  const { port, lan, publicUrl, trustProxy, logLevel } = options;
  const hostKey = options.hostKey?.trim() || undefined;
  if (hostKey && !/^[ -~]+$/.test(hostKey)) {
    throw new Refusal('invalid', 'The host key must be plain ASCII, since it travels in an HTTP header.');
  }
  const host = lan ? '0.0.0.0' : options.host || '127.0.0.1';
  // Loaded here, so that the other commands start without Nest.
  const { serve } = await import('../../server/src/serve.js');
  const server = await serve({ ...storageOf(options), port, host, hostKey, publicUrl, trustProxy, logLevel });

  let stopping: Promise<void> | undefined;
  for (const signal of STOP_SIGNALS) process.on(signal, () => void (stopping ??= stop(server)));
  console.log(banner(server, hostKey !== undefined));
}

/** Giving up loses nothing, because a move is acknowledged only once it is saved. */
async function stop(server: RunningServer): Promise<void> {
  setTimeout(() => {
    console.error(`raildeal: Stopped after waiting ${STOP_SECONDS} seconds for unfinished work.`);
    process.exit(1);
  }, STOP_SECONDS * 1000);
  await server.stop();
  process.exit(0);
}

function banner({ origin, addresses, storage, newHostKey }: RunningServer, keyIsFixed: boolean): string {
  const signIn = newHostKey
    ? [`${origin}/host#key=${newHostKey}`, 'Keep this link: it is shown only once.']
    : keyIsFixed
      ? [`${origin}/host, with the key you set`]
      : [`${origin}/host, with the link from the first start`, 'Lost it? Run: npx raildeal host-key'];
  const students =
    addresses.length > 0 ? addresses : ['cannot reach this computer yet: start with --lan to let them in'];
  const entry = (label: string, lines: string[]): string =>
    `  ${label.padEnd(14)}${lines.join(`\n${' '.repeat(16)}`)}`;
  const entries = [entry('Host sign-in', signIn), entry('Students', students), entry('Data', [storage])];
  return `\nRaildeal is running at ${origin}\n\n${entries.join('\n')}\n`;
}
