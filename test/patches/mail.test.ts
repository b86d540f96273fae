import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mailinfo } from "../../packages/merge/src/mailinfo/index.js";
import { mailsplit } from "../../packages/merge/src/mailsplit/index.js";
import { repository, Sandbox } from "../support/sandbox.js";
import { compare, removeFiles } from "./compare.js";

const PATCH = "---\n f | 1 +\n\ndiff --git a/f b/f\n--- a/f\n+++ b/f\n@@ -0,0 +1 @@\n+caf\xe9\n";
const HEAD = "From: Ann <ann@example.com>\nDate: Tue,  14 Nov 2023\n 23:13:20 +0100\nSubject: [PATCH] one\n";
const base64 = (text) =>
	Buffer.from(text, "latin1")
		.toString("base64")
		.replace(/.{1,60}/g, "$&\n");
const latin1 = (text) => Buffer.from(text, "latin1");

const SENDERS = [
	'"Lee, \\"Ann\\"" <ann@example.com>',
	"ann@example.com (Ann (the \\) first))",
	"ann@example.com",
	"<ann@example.com>",
	"Ann <ann>",
	"nobody",
	"=?ISO-8859-1?Q?Zo=EB_?=\n =?UTF-8?B?w4dlbQ==?= <z@example.com>",
	`${"long ".repeat(14)}<ann@example.com>`,
];
const SUBJECTS = [
	"Re: re:[list] [PATCH v2 1/3]  two\n\tlines",
	"[a][PATCH] [b] c [d]",
	"=?utf-8?q?one=0Atwo?=",
	"Re:",
	"[open",
	"",
];
const BODIES = [
	"\n\nFrom: Bob <bob@example.com>\nSubject: other\n  folded\n\n\ntext\n",
	"\nFrom: Bob <bob@example.com>\nFrom: here on it is text\n",
	"\n[PATCH] a title\n\ntext\n",
	"\ntalk\n-- >8 --\nSubject: real\n\ntext\n",
	"\ntalk\n- - 8< - cut here - 8< - -\ntext\n--  a long line of prose with >8 in it that is no perforation\n",
	"no empty line  \n--- \n",
	"\n----\n---  two blanks\nIndex: f\n",
	"Content-Type: text/plain; charset=ISO-8859-1\nContent-Transfer-Encoding: quoted-printable\n\ncaf=E9 =\nau lait=3D=0D\n",
	"Content-Type: text/plain; charset=nonsense\n\ntext\n",
	"Content-Type: text/plain; format=flowed\n\none \ntwo\n From\n-- \nme\n",
];

test("mailinfo reads mail as people send it", async () => {
	const box = new Sandbox();
	const read = (mail, ...options) => compare(box, ["mailinfo", ...options, "msg", "patch"], { input: latin1(mail) });
	for (const from of SENDERS) await read(`From: ${from}\n\n${PATCH}`);
	for (const subject of SUBJECTS)
		for (const keep of ["-u", "-k", "-b"]) await read(`Subject: ${subject}\n\n${PATCH}`, keep);
	for (const body of BODIES.filter((each) => !each.includes("nonsense"))) {
		await read(HEAD + body + PATCH, "--scissors");
		await read(HEAD + body, "-n", "--quoted-cr=strip");
	}
	await read(`${HEAD}Content-Transfer-Encoding: base64\n\n${base64(`text\r\n${PATCH}`)}`);
	const inner = `Content-Type: multipart/alternative; boundary=in\n\n\n--in\nContent-Type: text/plain; charset=latin1\n\nd\xe9j\xe0\n--in--\n`;
	const attached = `Content-Transfer-Encoding: base64\n\n${base64(PATCH)}`;
	await read(
		`${HEAD}Content-Type: multipart/mixed;\n boundary="a b"\n\npreamble\n--a b\n${inner}\n--a b\n${attached}--a b--\n`,
	);
});

test("mailsplit takes an mbox or a Maildir apart", async () => {
	const box = new Sandbox();
	const mail = (n) => `From ann Mon Sep 17 00:00:00 2001\r\nSubject: ${n}\r\n\r\nFrom now on, at 10:30\n>>From here\n`;
	for (const options of [[], ["--keep-cr", "-d3", "-f7"], ["--mboxrd"]])
		await compare(box, ["mailsplit", ...options, "-o."], { input: `\n${mail(1)}${mail(2)}` });
	await compare(box, ["mailsplit", "-b", "-o."], { input: `Subject: bare\n\n${mail(1)}` });
	const prepare = () => {
		removeFiles(box);
		for (const folder of ["cur", "new"]) mkdirSync(join(box.repo, "box", folder), { recursive: true });
		for (const name of ["cur/10.a", "cur/9.a", "new/1.a", "new/.hidden"])
			writeFileSync(join(box.repo, "box", name), `Subject: ${name}\n`);
	};
	await compare(box, ["mailsplit", "-o.", "box"], { prepare });
});

test("what is no mail, or cannot be recoded, is refused", () => {
	expect(() => mailsplit("Subject: bare\n")).toThrow("corrupt mailbox");
	expect(() => mailinfo(HEAD + BODIES.find((body) => body.includes("nonsense")))).toThrow(
		"cannot convert from nonsense to UTF-8",
	);
	expect(() => mailinfo("Subject: =?utf-8?q?a=00b?=\n")).toThrow("a NUL byte in 'Subject' is not allowed");
});

test("format-patch names its files, and fills in its headers, as Git does", async () => {
	const box = repository(`
		git branch base; git config branch.main.description 'The topic

Why.'
		save a 1; git commit -q --amend -m 'A long subject: with "odd" characters / and.. dots, that has to be cut and folded
onto two lines' -m 'From me'
		git notes add -m 'a note'
		git config user.name 'Zoë Q. Writer'; save b 2; git mv a c; git commit -q -s -m 'Move café'; rm .git/index`);
	for (const options of [
		"-o out/v2 -v2 --no-encode-email-headers --cover-letter --cover-from-description=subject --base=base base",
		"--numbered-files -k --notes --zero-commit base..main",
		"-n -1 --suffix=.txt --rfc --in-reply-to=<x@y> --cc=a --cc=b --add-header=X:y -s",
		"--stdout -N --inline=x --base=base -2",
		"--root main --filename-max-length=20 --start-number=9 --subject-prefix= -- a file",
		"--stdout --interdiff=base -3 --no-encode-email-headers --cover-letter --ignore-if-in-upstream base..main",
		"-k -n base",
		"--name-only base",
	]) {
		const args = ["--signature=end", ...options.split(" ")];
		await compare(box, ["format-patch", ...args], { ours: ["write-mails", ...args] });
	}
});
