import { declareName } from './declarations.js';
import { Throwable } from './throwable.js';

/** `java.lang.Exception`. */
export class Exception extends Throwable {}
/** `java.lang.RuntimeException`. */
export class RuntimeException extends Exception {}
/** `java.lang.ArithmeticException`. */
export class ArithmeticException extends RuntimeException {}
/** `java.lang.ClassCastException`. */
export class ClassCastException extends RuntimeException {}
/** `java.lang.IllegalArgumentException`. */
export class IllegalArgumentException extends RuntimeException {}
/** `java.lang.NumberFormatException`. */
export class NumberFormatException extends IllegalArgumentException {}
/** `java.lang.IllegalStateException`. */
export class IllegalStateException extends RuntimeException {}
/** `java.lang.IndexOutOfBoundsException`. */
export class IndexOutOfBoundsException extends RuntimeException {}
/** `java.lang.ArrayIndexOutOfBoundsException`. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
/** `java.lang.StringIndexOutOfBoundsException`. */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}
/** `java.lang.NegativeArraySizeException`. */
export class NegativeArraySizeException extends RuntimeException {}
/** `java.lang.NullPointerException`. */
export class NullPointerException extends RuntimeException {}
/** `java.lang.SecurityException`. */
export class SecurityException extends RuntimeException {}
/** `java.lang.UnsupportedOperationException`. */
export class UnsupportedOperationException extends RuntimeException {}
/** `java.lang.CloneNotSupportedException`. */
export class CloneNotSupportedException extends Exception {}
/** `java.lang.InterruptedException`. */
export class InterruptedException extends Exception {}
/** `java.lang.ClassNotFoundException`. */
export class ClassNotFoundException extends Exception {}
/** `java.lang.IllegalAccessException`. */
export class IllegalAccessException extends Exception {}
/** `java.lang.InstantiationException`. */
export class InstantiationException extends Exception {}
/** `java.lang.Error`. */
export class JavaError extends Throwable {}
/** `java.lang.AssertionError`. */
export class AssertionError extends JavaError {}
/** `java.lang.InternalError`. */
export class InternalError extends JavaError {}
/** `java.lang.StackOverflowError`. */
export class StackOverflowError extends JavaError {}
/** `java.util.ConcurrentModificationException`. */
export class ConcurrentModificationException extends RuntimeException {}
/** `java.util.EmptyStackException`. */
export class EmptyStackException extends RuntimeException {}
/** `java.util.IllegalFormatException`. */
export class IllegalFormatException extends IllegalArgumentException {}
/** `java.util.MissingResourceException`. */
export class MissingResourceException extends RuntimeException {}
/** `java.util.NoSuchElementException`. */
export class NoSuchElementException extends RuntimeException {}
/** `java.util.regex.PatternSyntaxException`. */
export class PatternSyntaxException extends IllegalArgumentException {}
/** `java.io.IOException`. */
export class IOException extends Exception {}
/** `java.io.EOFException`. */
export class EOFException extends IOException {}
/** `java.io.FileNotFoundException`. */
export class FileNotFoundException extends IOException {}
/** `java.io.UnsupportedEncodingException`. */
export class UnsupportedEncodingException extends IOException {}
/** `java.io.UncheckedIOException`. */
export class UncheckedIOException extends RuntimeException {}
/** `java.net.MalformedURLException`. */
export class MalformedURLException extends IOException {}
/** `java.rmi.RemoteException`. */
export class RemoteException extends IOException {}
/** `java.sql.SQLException`. */
export class SQLException extends Exception {}
/** `java.security.GeneralSecurityException`. */
export class GeneralSecurityException extends Exception {}
/** `java.security.NoSuchAlgorithmException`. */
export class NoSuchAlgorithmException extends GeneralSecurityException {}

declareName(JavaError, 'java.lang.Error');
inPackage('java.lang', [
  Exception,
  RuntimeException,
  ArithmeticException,
  ClassCastException,
  IllegalArgumentException,
  NumberFormatException,
  IllegalStateException,
  IndexOutOfBoundsException,
  ArrayIndexOutOfBoundsException,
  StringIndexOutOfBoundsException,
  NegativeArraySizeException,
  NullPointerException,
  SecurityException,
  UnsupportedOperationException,
  CloneNotSupportedException,
  InterruptedException,
  ClassNotFoundException,
  IllegalAccessException,
  InstantiationException,
  AssertionError,
  InternalError,
  StackOverflowError,
]);
inPackage('java.util', [
  ConcurrentModificationException,
  EmptyStackException,
  IllegalFormatException,
  MissingResourceException,
  NoSuchElementException,
]);
inPackage('java.util.regex', [PatternSyntaxException]);
inPackage('java.io', [
  IOException,
  EOFException,
  FileNotFoundException,
  UnsupportedEncodingException,
  UncheckedIOException,
]);
inPackage('java.net', [MalformedURLException]);
inPackage('java.rmi', [RemoteException]);
inPackage('java.sql', [SQLException]);
inPackage('java.security', [GeneralSecurityException, NoSuchAlgorithmException]);

function inPackage(name: string, types: readonly (typeof Throwable)[]): void {
  for (const type of types) declareName(type, `${name}.${type.name}`);
}
