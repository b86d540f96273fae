/** The parts of the dispatcher that need no process, for the playground. Nothing here is public. */

export { aliasFor, aliasNames, configOf, splitAlias } from "./alias.js";
export { Catalog, type Registry } from "./catalog/catalog.js";
export { applyGlobalOptions, type Dispatch } from "./global-options.js";
export { layoutAround } from "./layout.js";
export { ownCommands } from "./own/commands.js";
export { unknownCommandMessage } from "./suggest.js";
export { USAGE } from "./usage.js";
