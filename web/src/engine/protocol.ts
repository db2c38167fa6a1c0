// What the page and the C++ judging code say to each other. See wasm/bridge.cpp.

export interface State {
  id: number;
  name: string;
  x: number;
  y: number;
  start: boolean;
  accepting: boolean;
}

/** All the transitions from one state to another. "ε" is never a symbol, so it stands for itself. */
export interface Edge {
  from: number;
  to: number;
  symbols: string[];
}

export interface Drawing {
  states: State[];
  edges: Edge[];
}

export interface Exercise {
  id: string;
  /** Only to tell stored work apart: the page goes by `form`. */
  task: string;
  form: "machine" | "sets" | "words";
  namesAreSets: boolean;
  points: number;
  statement: string;
  answer: "dfa" | "nfa" | "regex" | "any";
  alphabet: string[];
  word: string[];
  count: number;
  /** Absent where it is hidden. */
  reference?: Drawing;
  regex?: string;
  other?: Drawing;
  given?: Drawing;
}

export interface Assignment {
  title: string;
  student: string;
  exercises: Exercise[];
}

export interface Diagnostic {
  severity: "note" | "warning" | "error";
  message: string;
  fix?: string;
}

/** An element of "exercises" in the report of `nerode check --format json`. */
export interface Hint {
  message: string;
  states: string[];
  underline?: { before: string; text: string; after: string };
}

export interface Repair {
  minimal: boolean;
  /** A judgement that an older page stored has no steps. */
  edits: { step?: number; text: string }[];
}

export interface Judgement {
  verdict: "correct" | "incorrect" | "invalid" | "missing" | "undecided";
  score: number | null;
  max_score: number;
  diagnostics: Diagnostic[];
  finding?: string;
  first_word?: string[];
  remarks?: string[];
  hints?: Hint[];
  repair?: Repair;
  counted_repair?: Repair;
  corrections?: string[];
  marks?: string;
  marks_in_words?: string;
}

export interface Trace {
  accepted: boolean;
  /** The names of the states after each prefix, the empty one first. */
  sets: string[][];
}

export interface Runs {
  word: string[];
  yours?: Trace;
  reference?: Trace;
  other?: Trace;
}

export interface Imported {
  drawing?: Drawing;
  regex?: string;
  lines?: string[];
  notes?: string;
}

export interface Results {
  open: Assignment;
  check: { exercises: [Judgement] };
  run: Runs;
  import: Imported;
  tidy: Drawing;
  jflap: string;
}

export interface Request<Method extends keyof Results = keyof Results> {
  method: Method;
  exercise?: string;
  /** Of the file that `bytes` are. */
  name?: string;
  word?: string;
  bytes: Uint8Array;
}

export type Reply<Result = unknown> = { result: Result } | { error: string };
