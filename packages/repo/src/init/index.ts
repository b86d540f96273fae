import type { ContextOptions, CreateOptions, Host, Repository } from "@gitplumb/core";
import { createContext, createRepository } from "@gitplumb/core/internal";

export type InitOptions = CreateOptions & ContextOptions;

/** Creates a repository, and its directory if need be, and opens it. One that exists already keeps all it has. */
export function init(host: Host, directory = ".", options: InitOptions = {}): Repository {
	return createRepository(createContext(host, directory, options), options).repo;
}
