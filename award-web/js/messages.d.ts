// What engine.js and answers.js send each other.
export type Question = { request: string; content?: Blob };
export type Answer = { refused: boolean; json: string; bytes: Uint8Array };
export type Stop = "cancelled" | "crashed" | "not-loaded";
