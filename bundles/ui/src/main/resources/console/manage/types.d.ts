// The shapes of the routes that the management pages use.
import type { Action, Result, Role, Value, ValueType } from "../hub/types.js";

export type DriverOption = ValueType & { id: string; description: string; default?: Value };

export interface Driver {
  id: string;
  label: string;
  version: string;
  active: boolean;
  message: string;
  schemes: string[];
  models: string[];
  options: DriverOption[];
  problems: string[];
}

export type Trial = { status: string; statusDetail: string; statusMessage: string; properties: Record<string, string> };

export type Scan = { id: string; kind: string; target: string; state: string; done: number; total: number; found: number; message: string; started: string };
export type Offer = { driver: string; address: string; model: string; options: Record<string, Value>; needsPassword: boolean };

export interface InboxEntry extends Offer {
  id: string;
  properties: Record<string, string>;
  alternatives: Offer[];
  ignored: boolean;
  movedDisplay: string;
  lastSeen: string;
}

export type ImportColumn = { column: string; heading: string; field: string };
export type ImportError = { row: number; column: string; field: string; message: string };
export type ImportRow = { row: number; change: string; changed: string[]; id: string; label: string; driver: string; address: string; groups: string[] };
export type ImportReport = { added: number; changed: number; unchanged: number; columns: ImportColumn[]; notes: string[]; rows: ImportRow[] };

export type Step = { display?: string; group?: string; channel: string; action: Action; value?: Value; confirm?: boolean; timeoutMs?: number };
export type Scene = { id: string; label: string; staggerMs: number; steps: Step[] };
export type SceneResult = Result & { results: Record<string, Result & { steps: (Result & { channel: string })[] }> };

export interface Schedule {
  id: string;
  label: string;
  cron: string;
  zone: string;
  scene: string;
  enabled: boolean;
  nextRuns?: string[];
  lastRun?: string;
  lastOutcome?: string;
  lastMessage?: string;
}

export type Alert = { id: string; display: string; kind: string; severity: string; message: string; raised: string };

export interface AlertSettings {
  faults: string;
  lampHours: number;
  filterHours: number;
  offlineSeconds: number;
  webhook: { host: string; hasHeader: boolean; waiting: number; dropped: number; problem: string };
}

export type HistoryEntry = { id: number; time: string; display: string } & (
  | { kind: "command"; channel: string; action: Action; value?: Value; withheld?: boolean; origin: string; outcome: string; message: string }
  | { kind: "status"; status: string; statusDetail: string; statusMessage: string }
  | { kind: "gap"; message: string }
);

export type Token = { name: string; role: Role; created: string };
