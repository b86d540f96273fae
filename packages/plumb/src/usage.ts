export const USAGE = `usage: plumb [-v | --version] [-h | --help] [-C <path>] [-c <name>=<value>]
             [--git-dir=<path>] [--work-tree=<path>] [--namespace=<name>] [--bare]
             [-p | --paginate | -P | --no-pager] [--config-env=<name>=<variable>] [--attr-source=<tree-ish>]
             [--no-replace-objects] [--no-lazy-fetch] [--no-advice] [--literal-pathspecs]
             [--explain[=(all | json)]] <command> [<arguments>]
`;
