/** What plumb's packages have in common, and all that the core promises to keep. */

export type { ContextOptions } from "./context.js";
export type { Timestamp } from "./date/clock.js";
export { type ErrorCode, PlumbError } from "./errors.js";
export type { Environment, Host } from "./host/host.js";
export type { Identity } from "./identity/identity.js";
export type { StagedFile } from "./index/entry.js";
export type { ObjectFormat, ObjectId, ObjectType } from "./objects/object.js";
export type { RefNameRules } from "./refs/name.js";
export type { ReflogEntry } from "./refs/store.js";
export type { CreateOptions } from "./repository/create.js";
export type { RefFormat } from "./repository/format.js";
export { openRepository, type Repository } from "./repository/repository.js";
export type { Verification } from "./signature/signer.js";
export { decodeText, encodeText } from "./text/encoding.js";
