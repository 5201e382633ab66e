/** What a session may hold. Each is well above real use; docs/operations.md lists them. */
export const GAME_LIMITS = {
  players: 2_500,
  rehearsalPlayers: 100,
  rounds: 100,
  stages: 10,
  offers: 20,
  turnSeconds: 86_400,
  nameLength: 40,
  /** A name on a roster, which nobody gets to shorten. */
  listedNameLength: 120,
  studentIdLength: 255,
  titleLength: 80,
  announcementLength: 280,
  messageLength: 200,
  messagesPerTable: 40,
  /** A player may send this many messages in any ten seconds. */
  messageBurst: 5,
} as const;
