import { CallGraph, isMethod, Overrides, type Step } from './analysis/call-graph.js';
import { Findings } from './analysis/findings.js';
import { lateClasses } from './analysis/load-order.js';
import { type AsyncRequest, checkAsyncRequest, Waiting } from './analysis/waiting.js';
import type { Application } from './code/module-text.js';
import { Uses } from './code/uses.js';
import type { TranslationContext } from './contracts.js';
import { isInterface } from './model/ancestry.js';
import { LibraryClass } from './model/library-class.js';
import { type JavaClass, SourceClass } from './model/members.js';
import { classOf, typeOf } from './model/types.js';
import { MemberNames } from './names/member-names.js';
import { Pass, type Wanted } from './pass.js';
import { Syntax } from './source/syntax.js';

/** What is the same in every pass. */
export type Ground = Omit<Application, 'findings' | 'members' | 'testedInterfaces'>;

export interface Translation {
  readonly pass: Pass;
  readonly graph: CallGraph;
  readonly overriding: Overrides;
}

/** Two or three are usual. Each link in a chain of inferred members may need another. */
const MOST_PASSES = 10;

/** Translates until a pass finds what it has assumed. */
export function translateAll(ground: Ground, wanted: Wanted, context: TranslationContext): Translation {
  const sources = [...ground.classes.sources.values()];
  const names = context.async ?? [];
  // A member that cannot wait is not ported, and then calls nothing; what it has called once must still count.
  const everUsed = new Uses();
  const nothingWaits = new Waiting({ names: [], classes: [] }, new Map(), new Overrides([]));
  let findings = new Findings(new Map(), new Set(), nothingWaits, new Set(), new Map());
  for (let count = 1; ; count++) {
    const members = new MemberNames(sources, findings);
    const application = { ...ground, findings, members, testedInterfaces: testedInterfaces(ground, members) };
    const pass = new Pass(application, wanted, context);
    everUsed.addAll(pass.uses);
    const libraries = librariesIn(everUsed);
    const request: AsyncRequest = { names, classes: [...sources, ...libraries] };
    const overriding = new Overrides([...sources, ...libraries]);
    const graph = new CallGraph(pass.uses.byMember, sources, overriding);
    const waiting = new Waiting(request, everUsed.byMember, overriding);
    const found = new Findings(
      pass.uses.byMember,
      pass.stubbed,
      waiting,
      blockedIn(pass, graph),
      lateIn(pass, findings),
    );
    const isLast = count === MOST_PASSES;
    if (isLast || (!ground.classes.libraries.settle() && found.agreesWith(findings))) {
      checkAsyncRequest(request);
      return { pass, graph, overriding };
    }
    findings = found;
  }
}

function librariesIn({ classes, byMember }: Uses): JavaClass[] {
  const owners = [...byMember.values()].flatMap((used) => [...used].filter(isMethod).map(({ owner }) => owner));
  return [...new Set([...classes.keys(), ...owners])].filter((type) => type instanceof LibraryClass);
}

function blockedIn({ classes, stubbed }: Pass, graph: CallGraph): Set<Syntax> {
  const unported = [...classes.values()].flatMap(({ draft }) => draft.members.filter(({ reason }) => reason));
  const ends: Step[] = [...stubbed, ...unported.map(({ declaration }) => declaration)];
  return new Set([...graph.leadingTo(ends)].filter((step) => step instanceof Syntax));
}

function lateIn({ classes }: Pass, before: Findings): Map<SourceClass, Set<SourceClass>> {
  const usesOf = (type: SourceClass): Uses => classes.get(type)!.draft.scope.uses;
  const late = lateClasses([...classes.keys()], {
    uses: (type) => {
      const imported = [...usesOf(type).classes].flatMap(([used, atRunTime]) => (atRunTime ? used : []));
      return [...imported, ...usesOf(type).late].filter((used) => used instanceof SourceClass);
    },
    needs: (type) => [...usesOf(type).needed],
  });
  const types = new Set([...late.keys(), ...before.late.keys()]);
  return new Map(
    [...types].map((type) => [type, new Set([...(before.late.get(type) ?? []), ...(late.get(type) ?? [])])]),
  );
}

function testedInterfaces({ classes }: Ground, members: MemberNames): Set<JavaClass> {
  const types = [...classes.sources.values()].flatMap((type) => {
    const nodes = type.syntax.descendants();
    const tests = nodes.filter(({ kind }) => kind === 'instanceof_expression');
    const casts = nodes.filter(({ kind }) => kind === 'cast_expression');
    const overloads = [
      ...type.methods.filter((method) => members.isDispatched(method)),
      ...(type.constructors.length > 1 ? type.constructors : []),
    ];
    return [
      ...tests.flatMap((test) => test.all('right')).map((node) => classes.resolve(node, type)),
      ...casts
        .flatMap((cast) => classes.lookUp(cast.get('type').text.split('<')[0]!, type) ?? [])
        .filter((one) => one instanceof SourceClass)
        .map((one) => typeOf(one)),
      ...overloads.flatMap(({ parameters }) => parameters.map((parameter) => parameter.type)),
    ];
  });
  return new Set(
    types
      .map(classOf)
      .filter((type) => type instanceof SourceClass || type instanceof LibraryClass)
      .filter(isInterface),
  );
}
