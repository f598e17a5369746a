package depot;

import java.util.*;
import java.util.function.*;
import org.apache.commons.lang.builder.*;

/** The order of a call's steps, casts, and the classes around a call. */
public class Calls {
  interface Priced { int cost(); }
  interface Named { String label(); }
  static class Item implements Priced { public int cost() { return 3; } void take(int n) {} public String toString() { return "item"; } }
  static class Gift extends Item implements Named { public String label() { return "gift"; } }
  static class Numbers { int last; int getNextNumber() { return ++last; } }
  static class Base { String greet(String who) { return "base " + who; } String getTitle() { return "Base"; } }
  static class Derived extends Base {
    String greet(String who) { return "derived " + who; }
    String getTitle() { return "Derived"; }
    class Helper { String both() { return Derived.super.greet("a") + Derived.this.greet("b") + Derived.super.getTitle(); } }
    String later() { return new Supplier<String>() { public String get() { return Derived.super.greet("c"); } }.get(); }
  }
  static class Account {
    String name = "a"; double balance = 2; transient String cache = "c";
    public String toString() { return ToStringBuilder.reflectionToString(this, ToStringStyle.SHORT_PREFIX_STYLE); }
    public boolean equals(Object other) { return EqualsBuilder.reflectionEquals(this, other); }
  }
  interface Source { boolean hasNext(); Object next(); Object next(int skipped); }
  static class Counter implements Iterator<Object>, Source {
    int n;
    public boolean hasNext() { return n < 3; }
    public Object next() { return n++; }
    public Object next(int skipped) { n += skipped; return next(); }
  }
  interface Ranked { int compare(Object a, Object b); int compareTo(Object other); }
  static class Rank implements Comparator, Comparable, Ranked { public int compare(Object a, Object b) { return 4; } public int compareTo(Object other) { return 5; } }
  static Item nothing() { return null; }
  static int fail() { throw new IllegalStateException(); }
  static int costOf(Object value) { return ((Priced) value).cost(); }
  static String labelOf(Object value) { Named named = (Named) value; return named == null ? "none" : "named"; }
  static int sizeOf(Object value) { Collection all = (Collection) value; return 1; }
  static String attempt(Supplier<Object> work) { try { return work.get() + ";"; } catch (ClassCastException e) { return "cast;"; } catch (RuntimeException e) { return e.getClass().getSimpleName(); } }

  public static String incrementBeforeNull() { int n = 0; Item item = null; try { item.take(n++); } catch (NullPointerException e) { n += 10; } return "" + n; }
  public static String getterBeforeNull() { Numbers numbers = new Numbers(); return attempt(() -> { nothing().take(numbers.getNextNumber()); return 0; }) + numbers.last; }
  public static String failureBeforeNull() { try { nothing().take(fail()); return "ran"; } catch (NullPointerException e) { return "null"; } catch (IllegalStateException e) { return "state"; } }
  public static String nextBeforeNullList() { List<String> target = null; Iterator<String> i = Arrays.asList("a", "b").iterator(); try { target.add(i.next()); } catch (NullPointerException e) { return i.next(); } return "ran"; }
  public static String parseBeforeNullText() { String text = null; try { return "" + text.startsWith("" + Integer.parseInt("x")); } catch (RuntimeException e) { return e.getClass().getSimpleName(); } }
  public static String nullFunction() { Function<String, String> change = null; try { return change.apply("a"); } catch (RuntimeException e) { return e.getClass().getSimpleName(); } }
  public static String castInCallee() { return attempt(() -> costOf(new Gift())) + attempt(() -> costOf("text")) + attempt(() -> labelOf(new Item())) + attempt(() -> labelOf(new Gift())) + attempt(() -> labelOf(null)) + attempt(() -> labelOf(new ArrayList())); }
  public static String castOfAnonymous() { return attempt(() -> costOf(new Priced() { public int cost() { return 8; } })) + attempt(() -> costOf((Priced) () -> 9)); }
  public static String castInLoop() { List all = Arrays.asList(new Gift(), new Item()); return attempt(() -> { int n = 0; for (Iterator i = all.iterator(); i.hasNext();) { Named named = (Named) i.next(); n++; } return n; }); }
  public static String castToCollection() { return attempt(() -> sizeOf("text")) + attempt(() -> sizeOf(new HashSet())); }
  public static String outerSuper() { Derived derived = new Derived(); return derived.new Helper().both() + derived.later(); }
  public static String transientFields() { Account one = new Account(), other = new Account(); other.cache = "d"; return one + " " + one.equals(other); }
  public static String twoInterfacesOneMethod() { Counter counter = new Counter(); Source source = counter; Iterator<Object> iterator = counter; Ranked ranked = new Rank(); return "" + source.next() + iterator.next() + source.next(2) + source.hasNext() + ranked.compare(1, 2) + ranked.compareTo(1); }
  public static String classAsValue() { Object type = Item.class, text = String.class, item = new Item(); return "" + (type instanceof Class) + (text instanceof Class) + (item instanceof Class); }
  public static String packageName() { return Calls.class.getPackage().getName() + " " + new Gift().getClass().getPackage().getName(); }
}
