export const EXIT = { ok: 0, failed: 1, usage: 2, interrupted: 130 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export interface Option {
  readonly summary: string;
  /** What the help calls its value. An option without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly required?: boolean;
}

export type Options = Readonly<Record<string, Option>>;

export type Values<Declared extends Options> = {
  readonly [Name in keyof Declared]: Declared[Name] extends { value: string }
    ? string | (Declared[Name] extends { required: true } ? never : undefined)
    : boolean | undefined;
};

export interface Command<Declared extends Options = Options> {
  readonly name: string;
  readonly summary: string;
  readonly description: string;
  /** What follows the command's name: one value, or with `many` one or more. */
  readonly operand?: { readonly name: string; readonly many?: boolean };
  readonly options: Declared;
  readonly examples: readonly (readonly [call: string, purpose: string])[];
  run(values: Values<Declared>, operands: [string, ...string[]]): Promise<ExitStatus>;
}

export function defineCommand<const Declared extends Options>(command: Command<Declared>): Command {
  return command;
}

/** The command line itself is wrong. */
export class UsageError extends Error {}
