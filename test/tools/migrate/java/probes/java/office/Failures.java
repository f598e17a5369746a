package office;

import java.io.*;
import java.util.*;

public class Failures {
    static class Animal {}
    static class Dog extends Animal { String bark() { return "woof"; } }
    static class Cat extends Animal {}
    interface Named { String name(); }
    enum Size { S, L }
    static class Refused extends Exception { final int code; Refused(int code) { super("refused " + code); this.code = code; } }
    static class Busy extends Refused { Busy() { super(503); } }
    static class Resource implements AutoCloseable {
        final StringBuilder log; final String name; final boolean fails;
        Resource(StringBuilder log, String name, boolean fails) { this.log = log; this.name = name; this.fails = fails; log.append("+" + name); }
        public void close() { log.append("-" + name); if (fails) throw new IllegalStateException("close " + name); }
    }

    static String outcome(Runnable action) { try { action.run(); return "ok"; } catch (RuntimeException e) { return e.getClass().getSimpleName(); } }
    static <T> T nothing() { return null; }
    static int twice(int n) { return 2 * n; }
    static String third(String[] fields) { return fields[2]; }

    public static String castOfClass() { Animal a = new Cat(); try { Dog d = (Dog) a; return "cast"; } catch (ClassCastException e) { return "no dog"; } }
    public static String castOfNull() { Object o = null; Dog d = (Dog) o; return d + " " + (String) o + " " + (Integer) o; }
    public static String castsOfValues() { Object text = "7", number = 7, list = new ArrayList<String>(); return outcome(() -> { String s = (String) number; }) + outcome(() -> { Boolean b = (Boolean) text; }) + outcome(() -> { Map m = (Map) list; }) + outcome(() -> { List l = (List) list; }) + outcome(() -> { Date d = (Date) text; }) + outcome(() -> { Number n = (Number) text; }); }
    public static String castToInterface() { Object o = new Dog(); try { Named n = (Named) o; return "cast"; } catch (ClassCastException e) { return "nameless"; } }
    public static String castToComparable() { Object o = new Dog(); try { return "" + ((Comparable) o).compareTo(o); } catch (ClassCastException e) { return "no order"; } }
    public static String castToCollection() { Object o = "text"; try { return "" + ((Collection) o).size(); } catch (ClassCastException e) { return "single"; } }
    public static String castToPrimitive() { Object n = 3, none = null; return (int) n + 1 + outcome(() -> twice((int) none)); }
    public static String castInLoop() { List mixed = new ArrayList(); mixed.add("a"); mixed.add(new Integer(1)); String out = ""; try { for (Iterator i = mixed.iterator(); i.hasNext();) { String s = (String) i.next(); out += s; } } catch (ClassCastException e) { out += "!"; } return out; }
    public static String castInEquals() { Object other = "x"; try { return ((Dog) other).bark(); } catch (Exception e) { return e instanceof ClassCastException ? "cast" : "other"; } }
    public static String indexInCallee() { try { return third("a,b".split(",")); } catch (IndexOutOfBoundsException e) { return e.toString(); } }
    public static String indexOfStore() { int[] n = new int[2]; return outcome(() -> n[2] = 1) + outcome(() -> n[-1]++) + outcome(() -> n[5] += 2) + outcome(() -> n[1] = 3) + n.length; }
    public static String indexOffByOne() { int[] n = { 1, 2 }; int sum = 0; try { for (int i = 0; i <= n.length; i++) sum += n[i]; } catch (ArrayIndexOutOfBoundsException e) { return sum + " " + e.getMessage(); } return "" + sum; }
    public static String indexOfGrid() { String[][] rows = { { "a" }, null }; return outcome(() -> rows[0][1].length()) + outcome(() -> rows[1][0].length()) + outcome(() -> rows[2][0] = "x"); }
    public static String indexOfOthers() { return outcome(() -> "abc".charAt(3)) + outcome(() -> "abc".substring(2, 1)) + outcome(() -> new ArrayList<String>().get(0)) + outcome(() -> { int[] n = new int[-1]; }); }
    public static String unboxingNull() { Integer n = nothing(); Boolean b = nothing(); return outcome(() -> twice(n)) + outcome(() -> { if (b) twice(1); }) + outcome(() -> { boolean x = n > 0; }) + outcome(() -> { boolean x = n == 0; }) + outcome(() -> n.intValue()) + outcome(() -> { boolean x = !b; }) + outcome(() -> { Integer m = n; }); }
    public static String unboxingInConditional() { Integer n = nothing(); boolean yes = true; return outcome(() -> { Integer m = yes ? n : 0; }) + outcome(() -> { Integer m = yes ? n : null; }); }
    public static String unboxingInCounter() { Map<String, Integer> counts = new HashMap<>(); return outcome(() -> counts.put("a", counts.get("a") + 1)) + counts.size(); }
    public static String unboxingInLoop() { List<Integer> all = Arrays.asList(1, null); int sum = 0; try { for (int n : all) sum += n; } catch (NullPointerException e) { return "null after " + sum; } return "" + sum; }
    public static String nullInStatements() { List<String> list = nothing(); int[] array = nothing(); String text = nothing(); Size size = nothing(); return outcome(() -> { for (String s : list) twice(1); }) + outcome(() -> twice(array.length)) + outcome(() -> { switch (text) { default: } }) + outcome(() -> size.name()) + outcome(() -> text.equals("a")) + outcome(() -> text.toString()); }
    public static String nullInUnusedCall() { String text = nothing(); Dog dog = nothing(); return outcome(() -> text.length()) + outcome(() -> dog.bark()) + outcome(() -> text.isEmpty()) + outcome(() -> dog.hashCode()); }
    public static String throwNull() { RuntimeException none = nothing(); return outcome(() -> { throw none; }); }
    public static String booleanIdentity() { Boolean none = nothing(), yes = Boolean.TRUE; Object text = "true"; return (none == Boolean.TRUE) + " " + (none != Boolean.FALSE) + " " + (yes == true) + " " + (text == Boolean.TRUE) + " " + Boolean.TRUE.equals(none) + " " + (Boolean.FALSE == none); }
    public static String orderOfClauses() { String out = ""; for (int i = 0; i < 3; i++) { try { if (i == 0) throw new Busy(); if (i == 1) throw new Refused(403); Integer.parseInt("x"); } catch (Busy e) { out += "busy" + e.code; } catch (Refused e) { out += e.getMessage(); } catch (IllegalArgumentException other) { out += other.getClass().getName(); } } return out; }
    public static String multiCatchOfOwn() { try { if (twice(1) == 2) throw new Busy(); throw new IOException("disk"); } catch (Refused | IOException e) { return e.getMessage() + " " + (e instanceof Busy); } }
    public static String rethrowWrapped() { try { try { throw new Refused(1); } catch (Refused e) { throw new RuntimeException(e); } } catch (RuntimeException e) { return e.getMessage() + " " + ((Refused) e.getCause()).code; } }
    public static String finallyOverrides() { int n = 0; try { try { throw new IllegalStateException(); } finally { n++; if (n > 0) return "finally " + n; } } catch (RuntimeException e) { return "caught"; } }
    public static String finallyInLoop() { String out = ""; for (int i = 0; i < 3; i++) { try { if (i == 0) continue; if (i == 2) break; out += "b"; } finally { out += i; } } return out; }
    public static String errorIsNoException() { try { try { throw new AssertionError("broken"); } catch (Exception e) { return "exception"; } } catch (Throwable t) { return "throwable " + t.getMessage(); } }
    public static String checkedIsNoRuntime() { try { try { new java.text.SimpleDateFormat("yyyy").parse("x"); } catch (RuntimeException e) { return "runtime"; } } catch (Exception e) { return e.getClass().getName(); } return "parsed"; }
    public static String reassignedInCatch() { try { throw new RuntimeException("outer", new Busy()); } catch (Exception e) { if (e.getCause() != null) e = (Exception) e.getCause(); return e.getMessage(); } }
    public static String caughtInLambda() { try { throw new Refused(7); } catch (final Refused e) { Named n = () -> "code " + e.code; return n.name(); } }
    public static String nestedCatchesOfOneName() { try { throw new Refused(1); } catch (Refused error) { try { throw new Busy(); } catch (Busy e) { return error.code + " " + e.code; } catch (RuntimeException other) { return "" + error.code; } } }
    public static String retries() { int attempts = 0; Exception last = null; while (attempts < 3) { try { attempts++; throw new Refused(attempts); } catch (Refused e) { last = e; } } return attempts + " " + last; }
    public static String resourcesInOrder() { StringBuilder log = new StringBuilder(); try (Resource a = new Resource(log, "a", false); Resource b = new Resource(log, "b", false)) { log.append("!"); } finally { log.append("."); } return log.toString(); }
    public static String resourceAndBodyFail() { StringBuilder log = new StringBuilder(); try (Resource a = new Resource(log, "a", true)) { throw new Refused(2); } catch (Exception e) { return log + e.getMessage(); } }
    public static String resourceAloneFails() { StringBuilder log = new StringBuilder(); try (Resource a = new Resource(log, "a", true)) { return "body"; } catch (IllegalStateException e) { return log + e.getMessage(); } }
    public static String resourceIsNull() { try (Resource a = nothing()) { return "fine"; } }
    public static String removalInLoop() { List<String> a = new ArrayList<>(Arrays.asList("x", "y", "z")), b = new ArrayList<>(a); return outcome(() -> { for (String s : a) if (s.equals("x")) a.remove(s); }) + outcome(() -> { for (String s : b) if (s.equals("y")) b.remove(s); }) + a + b; }
    public static String removalFromMapInLoop() { Map<String, Integer> m = new TreeMap<>(); m.put("a", 1); m.put("b", 2); return outcome(() -> { for (String k : m.keySet()) m.put(k, 0); }) + outcome(() -> { for (String k : m.keySet()) m.remove(k); }) + m; }
    public static String exhaustedIterator() { return outcome(() -> new ArrayList<String>().iterator().next()) + outcome(() -> new StringTokenizer("").nextToken()) + outcome(() -> new Stack<String>().pop()); }
    static int depth(int n) { return depth(n + 1) + 1; }
    public static String endlessRecursion() { try { try { return "" + depth(0); } catch (Exception e) { return "exception"; } } catch (StackOverflowError e) { return "too deep"; } }
}
