import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { type Player, playerDebrief } from '@raildeal/game';
import type { PlayerDebrief } from '@raildeal/protocol';
import type { LiveSession } from '../sessions/live-session.js';
import { WorkerPool } from '../workers/worker-pool.js';
import type { ReportTasks } from './reports.worker.js';
import { takeSnapshot } from './snapshot.js';

type Input<Name extends keyof ReportTasks> = Parameters<ReportTasks[Name]>[0];
type Report<Name extends keyof ReportTasks> = Promise<Awaited<ReturnType<ReportTasks[Name]>>>;

/** Reports read every table of a session, so they are made in a worker while play goes on. */
@Injectable()
export class ReportsService implements OnApplicationShutdown {
  private readonly pool = new WorkerPool<ReportTasks>(new URL('./reports.worker.js', import.meta.url), {
    threads: 2,
  });
  /** The reports made for a session's latest version, since a whole class asks for the same one at once. */
  private readonly made = new WeakMap<
    LiveSession,
    { version: number; reports: Map<string, Promise<unknown>> }
  >();

  onApplicationShutdown(): Promise<void> {
    return this.pool.onApplicationShutdown();
  }

  make<Name extends keyof ReportTasks>(live: LiveSession, name: Name, option?: Input<Name>[1]): Report<Name> {
    if (this.made.get(live)?.version !== live.version)
      this.made.set(live, { version: live.version, reports: new Map() });
    const { reports } = this.made.get(live)!;
    const key = `${name} ${option}`;
    if (!reports.has(key)) {
      const report = takeSnapshot(live.saved).then((snapshot) => {
        const transferList = snapshot.chunks.map(({ buffer }) => buffer);
        return this.pool.run(name, [snapshot, option] as Input<Name>, { transferList });
      });
      reports.set(key, report);
      report.catch(() => reports.delete(key));
    }
    return reports.get(key) as Report<Name>;
  }

  async forPlayer(live: LiveSession, player: Player): Promise<PlayerDebrief> {
    const ranked = live.saved.kind === 'class' && live.saved.controls.status === 'finished';
    const ranks = ranked ? (await this.make(live, 'ranks')).get(player.id) : undefined;
    return playerDebrief(live.saved, player, ranks ?? []);
  }
}
