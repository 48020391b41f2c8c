/** Each is a header's text, or a column's number counted from 1. */
export interface RosterColumns {
  name?: string;
  firstName?: string;
  lastName?: string;
  email?: string;
  externalId?: string;
  section?: string;
}

export interface RosterOptions {
  /** Completes logins that are not addresses. */
  emailDomain?: string;
  columns?: RosterColumns;
}

export interface RosterRow {
  line: number;
  name: string;
  /** In lower case. */
  email: string;
  externalId: string | null;
  section: string | null;
  /** Canvas's own ID. */
  lmsId: string | null;
  /** The SIS Login ID or the username. */
  login: string | null;
}

export interface RowError {
  line: number;
  message: string;
}

export interface Roster {
  layout: string;
  rows: RosterRow[];
  errors: RowError[];
  /** Whether the file has that column at all. */
  has: { externalId: boolean; section: boolean };
}
