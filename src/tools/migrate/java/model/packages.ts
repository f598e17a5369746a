import type { Syntax } from '../source/syntax.js';
import type { CompilationUnit } from './members.js';

/** Classes of java.lang that the API tables may lack. They need no import, so only their names tell their package. */
const LANGUAGE_CLASS =
  /^(Class(Loader|Value)|(Inheritable)?ThreadLocal|Package|Process(Builder)?|Runtime|SecurityManager|StackTraceElement|StrictMath|Thread(Group)?|Void|Appendable|Readable|(IllegalAccess|Instantiation|Interrupted|NoSuch(Field|Method)|ClassNotFound|Security)Exception)$/;

export function unitOf(syntax: Syntax): CompilationUnit {
  const nameIn = (node: Syntax): string =>
    node
      .ofKind('scoped_identifier', 'identifier', 'asterisk')
      .map(({ text }) => text.replace(/\s/g, ''))
      .join('.');
  const imports = syntax.ofKind('import_declaration');
  return {
    syntax,
    package: syntax.ofKind('package_declaration').map(nameIn)[0] ?? '',
    imports: imports.map(nameIn),
    staticImports: imports.filter(({ tokens }) => tokens.includes('static')).map(nameIn),
  };
}

/** What the imports on demand put before a name. */
export function prefixesOf({ imports }: CompilationUnit): string[] {
  return imports.filter((one) => one.endsWith('*')).map((one) => one.slice(0, -1));
}

/** By convention, the name of a class begins with a capital and that of a package does not. */
export function binaryNameOf(name: string): string {
  return name.replace(/(?<=(?:^|\.)\p{Lu}[^.]*)\.(?=\p{Lu}[^.]*(?:\.\p{Lu}[^.]*)*$)/gu, '$');
}

/** The package of a class that nothing describes, with its dot. It is empty if the imports leave several possible. */
export function packageOfMissing(
  name: string,
  unit: CompilationUnit,
  units: readonly CompilationUnit[],
  described: readonly string[],
): string {
  if (LANGUAGE_CLASS.test(name)) return 'java.lang.';
  const own = unit.package && `${unit.package}.`;
  const open = prefixesOf(unit).filter((prefix) => !unit.staticImports.includes(`${prefix}*`));
  const named = [own, ...open].find((prefix) => units.some(({ imports }) => imports.includes(prefix + name)));
  if (named !== undefined) return named;
  const foreign = open.filter((prefix) => !units.some((one) => `${one.package}.` === prefix));
  const undescribed = foreign.filter((prefix) => !described.some((known) => known.startsWith(prefix)));
  const likely = undescribed.length > 0 ? undescribed : foreign;
  return likely.length > 1 ? '' : (likely[0] ?? own);
}
