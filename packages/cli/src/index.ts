/** How plumb's commands are declared, parsed and run. It serves plumb's own packages, and is not public. */

export * from "./call.js";
export * from "./color.js";
export * from "./columns.js";
export * from "./command.js";
export * from "./entry-fields.js";
export * from "./errors.js";
export * from "./failure.js";
export * from "./input.js";
export * from "./option-spec.js";
export * from "./options.js";
export * from "./output.js";
export * from "./parser.js";
export * from "./paths.js";
export * from "./run.js";
export * from "./template.js";
export * from "./usage.js";
