const KB = 1024;
const MINUTE = 60_000;

/** What the server takes from its callers; docs/operations.md lists them. */
export const SERVER_LIMITS = {
  /** JSON bodies, in bytes. */
  hostBody: 4096 * KB,
  playerBody: 16 * KB,
  /** Objects, lists and keys in one of them. */
  bodyParts: 50_000,
  /** Roomy, because past it socket.io closes the connection where a smaller message would get a refusal. */
  socketMessage: 128 * KB,
  /** Bytes waiting for a socket that does not read them. */
  socketBacklog: 512 * KB,
  /** Open sockets with no token accepted. Past it, the oldest goes. */
  strangers: 5_000,
  /** Commands waiting for the database, over all sessions. */
  waitingCommands: 50_000,
  /** Per address and minute. */
  wrongCodes: 250,
  wrongKeys: 100,
  wrongSeatCodes: 30,
  practiceStarts: 1_000,
  /** Per minute. */
  wrongSeatCodesPerSession: 300,
  returnsPerSeat: 60,
  /** Per player or link, and ten seconds. */
  requests: 1_000,
  socketsPerToken: 10,
  /** Sockets on one session that share the host key, or one projector link. */
  screens: 50,
  /** Requests whose answers have not yet been read. */
  openRequests: 100,
  openHostRequests: 2_000,
  /** For one calculation or report in a worker, its wait included. */
  workSeconds: 100,
  workMegabytes: 2_048,
  practiceSessions: 10_000,
  practiceIdle: 3 * 24 * 60 * MINUTE,
} as const;
