// Reads the classes of examples/ as text, so that the reference shows the very code that examples.spec.ts runs.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

export interface Example {
  readonly template: string;
  /** The source of the class's fields and methods. */
  readonly members: string;
  readonly isComponent: boolean;
}

/** The examples of a library, by the name of the component that each shows. */
export function examplesOf(library: string): Map<string, Example> {
  const path = `test/docs/examples/${library.toLowerCase()}.ts`;
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const classes = file.statements.filter(ts.isClassDeclaration);
  return new Map(classes.map((type) => [type.name!.text.replace(/Example$/, ''), exampleOf(type)]));
}

function exampleOf(type: ts.ClassDeclaration): Example {
  const decorator = ts.getDecorators(type)![0]!.expression as ts.CallExpression;
  const option = (decorator.arguments[0] as ts.ObjectLiteralExpression).properties[0] as ts.PropertyAssignment;
  const members = type.members.filter((member) => !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static));
  return {
    template: withoutIndent((option.initializer as ts.StringLiteralLike).text),
    members: withoutIndent(members.map((member) => member.getFullText()).join('')),
    isComponent: decorator.expression.getText() === 'Component',
  };
}

function withoutIndent(text: string): string {
  const indent = /^\n*( *)/.exec(text)![1];
  return text.replace(new RegExp(`^${indent}`, 'gm'), '').trim();
}
