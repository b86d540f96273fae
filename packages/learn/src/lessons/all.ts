/** The course, in order. The first nine build a commit, with one command each. */

import type { Lesson } from "../course/lesson.js";
import { branches } from "./branches.js";
import { catFile } from "./cat-file.js";
import { checkRefFormat } from "./check-ref-format.js";
import { commitTree } from "./commit-tree.js";
import { fetch } from "./fetch.js";
import { hashObject } from "./hash-object.js";
import { merge } from "./merge.js";
import { packs } from "./packs.js";
import { porcelain } from "./porcelain.js";
import { rebase } from "./rebase.js";
import { recover } from "./recover.js";
import { reflog } from "./reflog.js";
import { reset } from "./reset.js";
import { revParse } from "./rev-parse.js";
import { updateIndex } from "./update-index.js";
import { updateRef } from "./update-ref.js";
import { writeTree } from "./write-tree.js";

export const LESSONS: readonly Lesson[] = [
	hashObject,
	catFile,
	updateIndex,
	writeTree,
	commitTree,
	updateRef,
	revParse,
	checkRefFormat,
	reflog,
	branches,
	reset,
	recover,
	porcelain,
	merge,
	rebase,
	packs,
	fetch,
];
