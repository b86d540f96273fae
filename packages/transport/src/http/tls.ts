/** Whom to trust over HTTPS, and which certificate to show. */

import {
	environmentFlag,
	fromHex,
	fromLatin1,
	PlumbError,
	resolvePath,
	type TlsSettings,
	toLatin1,
	unlessRefused,
} from "@gitplumb/core/internal";
import type { Caller } from "../client/caller.js";
import { Keyring } from "../credentials/keyring.js";
import { transportError } from "../protocol/pkt-line.js";
import type { HttpSettings } from "./settings.js";

/** Where systems keep the authorities that they trust, with those that their owner has added. Node knows only its own. */
const SYSTEM_BUNDLES = [
	"/etc/ssl/certs/ca-certificates.crt",
	"/etc/pki/tls/certs/ca-bundle.crt",
	"/etc/ssl/ca-bundle.pem",
	"/etc/ssl/cert.pem",
];

const VERSIONS: Readonly<Record<string, TlsSettings["oldestVersion"]>> = {
	tlsv1: "TLSv1",
	"tlsv1.0": "TLSv1",
	"tlsv1.1": "TLSv1.1",
	"tlsv1.2": "TLSv1.2",
	"tlsv1.3": "TLSv1.3",
};

/** A proxy has variables of its own: `http.proxySSLCert` beside `http.sslCert`. */
type Party = "server" | "proxy";

function pathFor(settings: HttpSettings, party: Party, what: string): string | undefined {
	const [name, variable] = party === "server" ? ["ssl", "GIT_SSL"] : ["proxySSL", "GIT_PROXY_SSL"];
	return settings.path(name + what, `${variable}_${what.toUpperCase()}`);
}

function required({ context }: HttpSettings, path: string, what: string): Uint8Array {
	const data = unlessRefused(() => context.host.files.read(path));
	if (!data) throw transportError(`cannot read the ${what} '${path}'`);
	return data;
}

function authoritiesOf(settings: HttpSettings, party: Party): string[] | undefined {
	const { env, host } = settings.context;
	const readable = (paths: readonly (string | undefined)[]): string[] =>
		paths.flatMap(
			(path) => (path && unlessRefused(() => settings.read(resolvePath(settings.context.cwd, path)))) || [],
		);
	const [file, directory] = [pathFor(settings, party, "CAInfo"), pathFor(settings, "server", "CAPath")];
	const inDirectory = directory ? (host.files.list(directory) ?? []).map(({ name }) => `${directory}/${name}`) : [];
	const system = file
		? undefined
		: [env.SSL_CERT_FILE, ...SYSTEM_BUNDLES].find((path) => path && readable([path]).length > 0);
	if (!file && !system && !directory) return undefined;
	const bundle = file
		? [toLatin1(required(settings, file, "certificate authorities in"))]
		: readable([system, env.NODE_EXTRA_CA_CERTS]);
	return [...bundle, ...readable(inDirectory)];
}

function pinsOf(settings: HttpSettings): string[] | undefined {
	const value = settings.config.string("http.pinnedPubkey");
	if (!value) return undefined;
	if (value.startsWith("sha256//")) return value.split(";").map((pin) => pin.slice("sha256//".length));
	const key = toLatin1(required(settings, settings.path("pinnedPubkey") as string, "pinned public key"));
	const armored = /-----BEGIN PUBLIC KEY-----((?:\s*[\w+/]{4})*\s*(?:[\w+/]{2}==|[\w+/]{3}=)?)\s*-/.exec(key)?.[1];
	const hash = settings.context.host.createHash("sha256");
	hash.update(fromLatin1(armored ? atob(armored.replaceAll("_", "/")) : key));
	return [btoa(toLatin1(fromHex(hash.hex())))];
}

function identityOf(caller: Caller, settings: HttpSettings, party: Party): TlsSettings["identity"] {
	const path = pathFor(settings, party, "Cert");
	if (!path) return undefined;
	const type = (party === "server" && settings.text("sslCertType", "GIT_SSL_CERT_TYPE")?.toUpperCase()) || "PEM";
	if (type !== "PEM" && type !== "P12")
		throw new PlumbError("UNSUPPORTED", `plumb cannot read a certificate of type ${type}`);
	const certificate = required(settings, path, "client certificate");
	const key = type === "PEM" ? required(settings, pathFor(settings, party, "Key") ?? path, "private key") : undefined;
	const [name, variable] = party === "server" ? ["ssl", "GIT_SSL"] : ["proxySSL", "GIT_PROXY_SSL"];
	const isProtected =
		settings.config.boolean(`http.${name}CertPasswordProtected`) ||
		environmentFlag(caller.context.env, `${variable}_CERT_PASSWORD_PROTECTED`) ||
		(key !== undefined && /^(-----BEGIN |Proc-Type: 4,)ENCRYPTED/m.test(toLatin1(key)));
	const place = { protocol: "cert", host: "", username: "", path };
	return { certificate, key, passphrase: isProtected ? new Keyring(caller, place).fill().password : undefined };
}

export function tlsSettings(caller: Caller, settings: HttpSettings, party: Party): TlsSettings {
	const verify =
		caller.context.env.GIT_SSL_NO_VERIFY === undefined && settings.config.boolean("http.sslVerify") !== false;
	const version = settings.text("sslVersion", "GIT_SSL_VERSION");
	const oldestVersion = version && Object.hasOwn(VERSIONS, version) ? VERSIONS[version] : undefined;
	if (version && !oldestVersion) caller.context.notify(`warning: unsupported ssl version ${version}: using default`);
	return {
		verify,
		authorities: verify ? authoritiesOf(settings, party) : undefined,
		pins: party === "server" ? pinsOf(settings) : undefined,
		oldestVersion,
		ciphers: settings.text("sslCipherList", "GIT_SSL_CIPHER_LIST") || undefined,
		identity: identityOf(caller, settings, party),
	};
}
