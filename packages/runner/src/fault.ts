import { InputError } from "@bicluster/core";

/** An error as plain data: cloning one for another thread would drop its class and its code. */
export interface Fault {
  readonly name: string;
  readonly message: string;
  readonly stack?: string;
  readonly code?: unknown;
}

const MEMORY_REMEDY =
  "Use --method search or fewer --threads, or allow more memory (Node's --max-old-space-size, the shell's ulimit -v).";

export function toFault(error: unknown): Fault {
  if (!(error instanceof Error)) return { name: "Error", message: `${error}` };
  const { name, message, stack, code } = error as Error & Pick<Fault, "code">;
  return { name, message, stack, code: typeof code === "string" ? code : undefined };
}

/** By name, since a plug-in has its own copy of the class. */
export function isInputFault(fault: Fault): boolean {
  return fault.name === "InputError";
}

export function toError(fault: Fault): Error {
  if (isInputFault(fault)) return new InputError(fault.message);
  return Object.assign(new Error(), fault);
}

/** What a run that found nothing rejects with. */
export function toRejection(fault: Fault): Error {
  return isOutOfMemory(fault)
    ? new InputError(`The method ran out of memory. ${MEMORY_REMEDY}`)
    : toError(fault);
}

/** What goes with the best result from before the fault. */
export function toWarning(fault: Fault): string {
  const kept = "This is the best result from before that.";
  return isOutOfMemory(fault)
    ? `The method ran out of memory. ${kept} ${MEMORY_REMEDY}`
    : `The method broke off (${fault.name}: ${fault.message}). ${kept}`;
}

function isOutOfMemory({ code, message }: Fault): boolean {
  return (
    code === "ERR_WORKER_OUT_OF_MEMORY" ||
    /out of memory|allocation failed|could not allocate|\bOOM\b/i.test(message)
  );
}
