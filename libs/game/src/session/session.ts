import { type Role, ROLES } from '@raildeal/protocol';
import type { Plan } from '../plan/plan.js';
import { isPractice, isScored, phaseOf, type Table } from '../table/table.js';
import { type Changes, type Controls, INITIAL_CONTROLS, type Player } from './records.js';

export type SessionKind = 'class' | 'rehearsal' | 'practice';

export const nameKey = (name: string): string =>
  name
    .normalize('NFKC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s+/g, ' ')
    .toLowerCase();

const tableKey = (round: number, number: number): number => number * 1_000 + round;
const hashesOf = (player: Player): string[] =>
  player.recoveryHash ? [...player.tokenHashes, player.recoveryHash] : [...player.tokenHashes];

/**
 * A session's immutable records, indexed so that a move finds its table without a search.
 * Records may be put in any order and the indexes come out the same.
 */
export class Session {
  controls = INITIAL_CONTROLS;
  /** The furthest round that any table has reached. */
  round = 0;
  settledCount = 0;
  /** Those who have joined. */
  readonly players = new Map<string, Player>();
  /** The rest of the roster. They are stored as players, so that no move has to rewrite a list. */
  readonly absent = new Map<string, Player>();

  private readonly tables = new Map<number, Table>();
  private readonly latest = new Map<number, Table>();
  private readonly open = new Map<number, Table>();
  private readonly seats = new Map<string, Table[]>();
  private readonly tokens = new Map<string, string>();
  private readonly attempts = new Map<string, string>();
  private readonly names = new Map<string, string>();
  private readonly studentIds = new Map<string, string>();
  private changed = { controls: false, players: new Map<string, Player>(), tables: new Map<number, Table>() };

  constructor(
    readonly plan: Plan,
    readonly kind: SessionKind,
  ) {}

  table(round: number, number: number): Table | undefined {
    return this.tables.get(tableKey(round, number));
  }

  hasTable(number: number): boolean {
    return this.latest.has(number);
  }

  allTables(): Table[] {
    return [...this.tables.values()].sort((a, b) => a.round - b.round || a.number - b.number);
  }

  /** Each table in its latest round. */
  currentTables(): Table[] {
    const tables = [...this.latest.values()].sort((a, b) => a.number - b.number);
    if (this.plan.pace === 'in-step') return tables.filter((table) => table.round === this.round);
    // Pairs practise apart, at twice as many tables as they go on to use.
    const paired = this.plan.seating === 'pairs' && this.round > 0;
    return paired ? tables.filter((table) => !isPractice(table)) : tables;
  }

  /** Tables where someone has yet to move, in no particular order. */
  get openTables(): ReadonlyMap<number, Table> {
    return this.open;
  }

  /** A player's tables, earliest round first. */
  tablesOf(playerId: string): readonly Table[] {
    return this.seats.get(playerId) ?? [];
  }

  /** Without the practice round. */
  settledTablesOf(playerId: string): Table[] {
    return this.tablesOf(playerId).filter(isScored);
  }

  /** The players who have not been removed, in order of arrival. */
  activePlayers(): Player[] {
    return [...this.players.values()].filter((player) => !player.removed).sort((a, b) => a.number - b.number);
  }

  /** Those who have joined, in order of arrival, and then the absent. */
  everyone(): Player[] {
    return [this.players, this.absent].flatMap((some) =>
      [...some.values()].sort((a, b) => a.number - b.number),
    );
  }

  playerOrAbsent(id: string): Player | undefined {
    return this.players.get(id) ?? this.absent.get(id);
  }

  playerWithStudentId(studentId: string): Player | undefined {
    const player = this.playerOrAbsent(this.studentIds.get(studentId) ?? '');
    return player?.studentId === studentId ? player : undefined;
  }

  playerAt(table: Table, role: Role): Player | undefined {
    const id = table.seats[role];
    return id === null ? undefined : this.players.get(id);
  }

  playerWithToken(hash: string): Player | undefined {
    return this.players.get(this.tokens.get(hash) ?? '');
  }

  playerWithAttempt(hash: string): Player | undefined {
    const player = this.players.get(this.attempts.get(hash) ?? '');
    return player?.attemptHash === hash ? player : undefined;
  }

  playerNamed(name: string): Player | undefined {
    return this.players.get(this.names.get(nameKey(name)) ?? '');
  }

  setControls(changes: Partial<Controls>): void {
    this.controls = { ...this.controls, ...changes };
    this.changed.controls = true;
  }

  putPlayer(player: Player): void {
    this.indexPlayer(player);
    this.changed.players.set(player.id, player);
  }

  putTable(table: Table): void {
    this.indexTable(table);
    this.changed.tables.set(tableKey(table.round, table.number), table);
  }

  /** What was put since the last call, or null if nothing was. */
  takeChanges(): Changes | null {
    const { controls, players, tables } = this.changed;
    if (!controls && players.size === 0 && tables.size === 0) return null;
    this.changed = { controls: false, players: new Map(), tables: new Map() };
    return {
      controls: controls ? this.controls : undefined,
      players: [...players.values()],
      tables: [...tables.values()],
    };
  }

  /** Takes in records that are already stored, so they do not count as changes. */
  absorb(changes: Changes): this {
    this.controls = changes.controls ?? this.controls;
    for (const player of changes.players) this.indexPlayer(player);
    for (const table of changes.tables) this.indexTable(table);
    return this;
  }

  records(): Required<Changes> {
    return {
      controls: this.controls,
      players: [...this.players.values(), ...this.absent.values()],
      tables: [...this.tables.values()],
    };
  }

  copy(): Session {
    return new Session(this.plan, this.kind).absorb(this.records());
  }

  private indexPlayer(player: Player): void {
    if (player.studentId !== undefined) this.studentIds.set(player.studentId, player.id);
    if (player.absent) return void this.absent.set(player.id, player);
    this.absent.delete(player.id);
    const before = this.players.get(player.id);
    if (before) {
      for (const hash of hashesOf(before)) this.tokens.delete(hash);
      if (this.playerNamed(before.name) === before) this.names.delete(nameKey(before.name));
    }
    this.players.set(player.id, player);
    for (const hash of hashesOf(player)) this.tokens.set(hash, player.id);
    if (player.attemptHash) this.attempts.set(player.attemptHash, player.id);
    this.names.set(nameKey(player.name), player.id);
  }

  private indexTable(table: Table): void {
    const key = tableKey(table.round, table.number);
    if (!isPractice(table))
      this.settledCount += Number(isScored(table)) - Number(Boolean(this.tables.get(key)?.outcome));
    this.tables.set(key, table);
    this.round = Math.max(this.round, table.round);

    if (table.round >= (this.latest.get(table.number)?.round ?? 0)) {
      this.latest.set(table.number, table);
      if (phaseOf(table) === 'done') this.open.delete(table.number);
      else this.open.set(table.number, table);
    }

    for (const role of ROLES) {
      const id = table.seats[role];
      if (id === null) continue;
      const tables = this.seats.get(id) ?? [];
      const before = tables.findLastIndex(({ round }) => round <= table.round);
      if (tables[before]?.round === table.round) tables[before] = table;
      else tables.splice(before + 1, 0, table);
      this.seats.set(id, tables);
    }
  }
}
