import { BallparkError, flagWording, type Wording } from "@ballpark/core";
import type { Interfaces } from "@oclif/core";
import { Command, type Config, parse } from "./oclif.js";

type Parsed<Class extends typeof Command> = {
  readonly args: Interfaces.InferredArgs<Class["args"]>;
  readonly flags: Interfaces.InferredFlags<Class["flags"]>;
  readonly wording: Wording;
};

export type CommandClass = Pick<typeof Command, "flags"> & (new (argv: string[], config: Config) => Command);

/** Messages spell an option as this command's flag, and advise none that it lacks. */
export function wordingOf({ flags }: Pick<typeof Command, "flags">): Wording {
  return flagWording(Object.keys(flags));
}

export abstract class BaseCommand extends Command {
  /** oclif refuses a second value for a flag, but of `--header --no-header` it would keep the last. */
  protected async read<Class extends typeof Command>(command: Class): Promise<Parsed<Class>> {
    const { args, flags, raw } = await parse(this.argv, command);
    const typed = new Set(raw.map((token) => token.type === "flag" && token.input));
    for (const [name, flag] of Object.entries(command.flags)) {
      if (flag.type === "boolean" && typed.has(`--${name}`) && typed.has(`--no-${name}`)) {
        throw new BallparkError("INVALID_ARGUMENT", `--${name} and --no-${name} contradict each other.`);
      }
    }
    return { args, flags, wording: wordingOf(command) } as Parsed<Class>;
  }
}
