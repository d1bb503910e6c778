// The shapes of docs/rest.md.

export type Role = "read-only" | "operator" | "admin";
export type Me = { name: string; role: Role };

export type Value = boolean | number | string | Value[] | { [field: string]: Value };
export type Reading = { value: Value; updated: string; stale: boolean };
export type Fault = { part: string; severity: string };

export interface Display {
  id: string;
  label: string;
  driver: string;
  address: string;
  model: string;
  groups: string[];
  options: Record<string, Value>;
  source: string;
  hasPassword: boolean;
  status: string;
  statusDetail: string;
  statusMessage: string;
  properties: Record<string, string>;
  state: Record<string, Reading | undefined>;
}

/** What a channel, a field of a record or a driver's option takes. */
export interface ValueType {
  kind: "switch" | "choice" | "number" | "text" | "record" | "action";
  options: { id: string; label: string; destructive?: boolean }[];
  open?: boolean;
  min: number | null;
  max: number | null;
  unit: string | null;
  format?: string;
  fields?: (ValueType & { id: string; label: string; required: boolean })[];
  item?: ValueType;
}

export type Action = "get" | "set" | "increment" | "decrement" | "execute";

export interface Channel extends ValueType {
  id: string;
  label: string;
  category: string;
  actions: Action[];
  destructive: boolean;
}

export type Command = { channel: string; action?: Action; value?: Value; confirm?: boolean };
export type Result = { outcome: string; message: string; value?: Value };
