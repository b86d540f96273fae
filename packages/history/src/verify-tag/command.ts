import type { Command } from "@gitplumb/cli";
import { verifyCommand } from "../verify-command.js";

export const command: Command = verifyCommand("tag");
