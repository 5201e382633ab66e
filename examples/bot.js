// Plays one seat of a Raildeal session over the HTTP API. Change `decide`, and see if you can beat it.
// Usage: node bot.js http://127.0.0.1:3000 CODE [NAME]
import { setTimeout as sleep } from 'node:timers/promises';

const [origin, code, name = 'Example bot'] = process.argv.slice(2);
let token;

/** Asks again while the server is away or cannot save. That is safe: a repeated move is harmless. */
async function api(path, body) {
  for (let attempt = 1; attempt <= 20; attempt += 1) {
    const answer = await fetch(`${origin}/api/v1${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
      body: JSON.stringify(body),
    })
      .then((response) => response.json())
      .catch(() => undefined);
    if (answer && !answer.error?.retryable) return answer;
    await sleep(500);
  }
  return { error: { message: `No answer from ${origin}.` } };
}

function orExit(answer) {
  if (!answer.error) return answer;
  console.error(answer.error.message);
  process.exit(1);
}

/** A price that the stage allows. */
function onGrid({ min, max = Infinity, step }, price) {
  return Math.min(max, Math.max(min, Math.round(price / step) * step));
}

function decide({ moves, stage, advice }, { truckRate, tankCapacity, demand, maxBogies }) {
  if (moves.includes('ready')) return { type: 'ready' };
  if (moves.includes('accept')) return { type: 'accept' };
  if (moves.includes('reserve')) {
    return {
      type: 'reserve',
      bogies: advice?.bogies ?? Math.min(maxBogies, Math.ceil(demand.mean / tankCapacity)),
    };
  }
  // Undercut the trucks by a quarter, and take a fifth of the difference back as the fee.
  const rate = onGrid(stage.rate, 0.75 * truckRate);
  return { type: 'offer', rate, fee: onGrid(stage.fee, 0.2 * (truckRate - rate) * tankCapacity) };
}

({ token } = orExit(await api('/join', { code, name, attempt: crypto.randomUUID() })));

for (let view; (view = orExit(await api('/view'))).status !== 'finished';) {
  if (view.moves.length === 0) {
    await sleep(250);
    continue;
  }
  const answer = await api('/moves', { turn: view.turn, ...decide(view, orExit(await api('/briefing'))) });
  // The clock or the host may have got there first. The next view says where things stand.
  if (!['stale', 'paused'].includes(answer.error?.code)) orExit(answer);
  if (view.result) console.log(`Round ${view.round} as ${view.role}: ${view.result.bogies} bogies`);
}
