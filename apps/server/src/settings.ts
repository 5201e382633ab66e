/** Where the data lives: PostgreSQL if there is a URL, else a SQLite file in the folder. */
export interface StorageSettings {
  dataFolder: string;
  databaseUrl?: string;
}

/** A class rather than an interface, so that Nest can inject it. */
export abstract class Settings implements StorageSettings {
  abstract port: number;
  abstract host: string;
  abstract dataFolder: string;
  abstract databaseUrl?: string;
  abstract hostKey?: string;
  /** The origin that students use, where it is not this machine's own address. */
  abstract publicUrl?: string;
  /** How many reverse proxies stand in front of the server. */
  abstract trustProxy: number;
  abstract logLevel: string;
}
