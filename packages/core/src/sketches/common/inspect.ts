type Inspect = (value: unknown, options: object) => string;

/**
 * Has `console.log` show these facts of a class's instances, whose own fields are private. Node, Deno, Bun and
 * workerd all look for this symbol. It is set from outside so that it stays out of the class's declaration.
 */
export function showInConsole<Sketch>(
  prototype: Sketch,
  name: string,
  factsOf: (sketch: Sketch) => object,
): void {
  Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value(this: Sketch, _depth: number, options: object, inspect: Inspect): string {
      return `${name} ${inspect(factsOf(this), { ...options, depth: 4 })}`;
    },
  });
}
