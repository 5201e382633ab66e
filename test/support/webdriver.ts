import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './postgres-server.js';
import { findProgram } from './programs.js';

/** The WebDriver commands in use, each by its path and by its name in Firefox's own protocol, Marionette. */
const COMMANDS = {
  Navigate: 'POST url',
  Refresh: 'POST refresh',
  FindElement: 'POST element',
  ElementClick: 'POST element/:id/click',
  ElementSendKeys: 'POST element/:id/value',
  ExecuteScript: 'POST execute/sync',
  TakeScreenshot: 'GET screenshot',
};

/** A browser as its maker ships it, which Playwright cannot drive. */
export interface Driven {
  version: string;
  send: (command: keyof typeof COMMANDS, body?: Record<string, unknown>) => Promise<unknown>;
  close: () => Promise<unknown>;
}

export async function eventually<Result>(attempt: () => Promise<Result>) {
  for (const deadline = Date.now() + 60_000; ; await sleep(200)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Starts a program in a group of its own, and gives the function that ends the group. */
function launch(name: string, args: string[], home: string) {
  const program = findProgram(name);
  if (!program) throw new Error(`${name} is not on PATH. docs/operations.md says what to install.`);
  const child = spawn(program, args, {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: home },
  });
  const exited = once(child, 'exit');
  return () => (process.kill(-child.pid!), exited);
}

export async function startFirefox(folder: string): Promise<Driven> {
  const port = await freePort();
  writeFileSync(join(folder, 'user.js'), `user_pref("marionette.port", ${port});`);
  const close = launch('firefox-esr', ['--headless', '--marionette', '--profile', folder], folder);
  const socket = await eventually(async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'data');
    return socket.on('error', () => undefined);
  });

  // Each message is its length in bytes, a colon, and JSON.
  async function send(command: string, body = {}) {
    const json = JSON.stringify([0, 1, `WebDriver:${command}`, body]);
    socket.write(`${Buffer.byteLength(json)}:${json}`);
    let bytes = Buffer.alloc(0);
    const whole = () => bytes.length - bytes.indexOf(':') - 1 === parseInt(bytes.toString('latin1', 0, 12));
    await new Promise((done) =>
      socket.on('data', (chunk) => ((bytes = Buffer.concat([bytes, chunk])), whole() && done(undefined))),
    );
    socket.removeAllListeners('data');
    const [, , error, result] = JSON.parse(bytes.subarray(bytes.indexOf(':') + 1).toString());
    if (error) throw new Error(error.message);
    return result.value ?? result;
  }
  return { version: `Firefox ${(await send('NewSession')).capabilities.browserVersion}`, send, close };
}

export async function startWebKit(folder: string): Promise<Driven> {
  const port = await freePort();
  const close = launch('xvfb-run', ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], folder);
  async function call(method: string, path: string, body: object) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: method === 'POST' ? JSON.stringify(body) : undefined,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message || value.error);
    return value;
  }
  const { sessionId, capabilities } = await eventually(() => call('POST', 'session', { capabilities: {} }));
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    send(command, body = {}) {
      const [method, path] = COMMANDS[command].replace(':id', String(body.id)).split(' ');
      return call(method, `session/${sessionId}/${path}`, body);
    },
    close,
  };
}
