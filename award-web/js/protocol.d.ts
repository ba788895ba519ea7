// What the page, its worker and the Leptos app say to one another.
import type { FileInfo, Profile, Report } from "../../package/types.js";

/** A file in the workspace. Its id changes whenever its content does. */
export interface StoredFile {
  id: string;
  name: string;
  blob: Blob;
}

/** Everything that the user has given. */
export interface Workspace {
  profile: Profile & { ruleDraft?: string };
  files: StoredFile[];
}

/** A JSON merge patch (RFC 7396). */
export type Patch = { [key: string]: unknown };

/** A step from one workspace to the next. It applies just as well to a workspace that another tab has changed. */
export interface Change {
  profile?: Patch;
  add?: StoredFile[];
  /** Ids of files. */
  remove?: string[];
}

export type Request =
  | { kind: "score"; workspace: Workspace }
  | { kind: "inspect"; file: StoredFile }
  | { kind: "ask"; method: string; args: unknown[] };

/** The worker stays busy after sending progress, and is done after sending a result or an error. */
export type Reply =
  | { progress: { text: string; fraction?: number } }
  | { result: unknown }
  | { error: string; fatal: boolean };

export type Inspected = Pick<FileInfo, "kind" | "span">;

/** A club's choices, from `config.json` or the element's attributes. */
export interface Settings {
  name?: string;
  programmes?: string[];
  /** URLs of rule files, rosters and lists of nets. */
  urls: string[];
  /** Names the saved workspace. */
  storage: string;
  /** Whether views have their own address. */
  links: boolean;
}

export interface Message {
  text: string;
  problem: boolean;
}

/** Parts of what the app shows; a part that is left out has not changed. */
export interface Update {
  report?: Report;
  profile?: Profile;
  /** Names of the user's own files, as against the club's. */
  ownFiles?: string[];
  hasSample?: boolean;
  /** `text` is empty when nothing is under way. */
  busy?: { text: string; fraction?: number };
  messages?: Message[];
  canUndo?: boolean;
  ruleDraft?: string;
  route?: string;
  title?: string;
}
