import { sameAsGit, sameAsGit255 } from "../support/compare.js";

sameAsGit(
	"init",
	`
	cd ..; t init -b trunk plain/nested; t init --bare bare.git; t --bare init -q other.git; t init plain/nested
	t init --separate-git-dir=apart linked; t init -q --shared=group shared; t init -q --object-format=sha256 long
	for config in plain/nested/.git bare.git other.git apart shared/.git long/.git; do look cat $config/HEAD; git config -f $config/config -l | sort | look cat; done
	look cat linked/.git; look stat -c %a shared/.git/refs; t init -b 'a..b' bad; t init --object-format=md5 bad; cd repo
	`,
);

sameAsGit(
	"config: changes keep the file's layout",
	String.raw`
	printf '# top\n[a]\n\tx = 1 ; why\n[b "Sub"]\n\ty = 1\n\ty = 2\n[c]\n\tz\n' >f
	t config -f f a.x ' two # words '; t config -f f a.New "$(printf 'l1\nl2\\')"; t config -f f d.e.f 1k; t config -f f b.Sub.y 3
	t config -f f --replace-all b.Sub.y 4 '^2'; t config -f f --add b.Sub.y 5; t config -f f --unset b.Sub.y; t config -f f --unset a.none
	t config -f f --rename-section d.e g; t config -f f --int g.f; t config -f f --bool c.z; t config -f f --unset c.z; look cat f
	t config -f f --get-all b.Sub.y '!5'; t config -f f -z --get-regexp '^A\.'; t config -f f --default 7 a.none; t config -f f --remove-section b.Sub
	t config nodot; t config 'a.b c' 1; t config -f f --bool a.x; : >f.lock; t config -f f a.x 1; rm f.lock; look cat f
	`,
);

sameAsGit(
	"config: levels, includes and files from Windows",
	String.raw`
	printf '\357\273\277[User]\r\n\tName = "Zo\303\253 \\"Z\\"" ; note\r\n[long]\r\n\tvalue = a\\\r\nb\r\n' >~/windows
	write ../on-main '[place]' 'branch = main'; write ../here '[place]' 'dir = here'
	git config --global include.path windows; git config --global 'includeIf.onbranch:ma*.path' on-main; git config --global includeIf.gitdir:repo/.path '~/here'
	git config extensions.worktreeConfig true; t config --worktree own.value 1
	(export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=env.key GIT_CONFIG_VALUE_0=v; t -c 'Cmd.Sub.Key=a=b' -c cmd.flag config --list --show-scope --show-origin)
	git config http.https://*.example.com/a.proxy near; git config http.proxy far; t config --get-urlmatch http https://x.example.com/a/b
	write ../loop '[include]' 'path = loop'; tq config -f ../loop --includes -l; write ../broken '[a' ; te config -f ../broken -l
	`,
);

sameAsGit255(
	"config: subcommands",
	`
	t config set --comment why a.b 1; t config set --append a.b yes; te config set a.b 3; t config get --all --show-names --type=bool a.b
	t config get --regexp --value=1 '^a'; t config unset --fixed-value --value=1 a.b; t config rename-section a z; t config list --local
	t config get --type=color --default='bold red' no.color; t config remove-section z; te config remove-section z
	`,
);
