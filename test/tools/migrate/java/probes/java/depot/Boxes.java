package depot;

import java.math.BigDecimal;
import java.text.*;
import java.util.*;
import java.util.function.*;

/** Numbers that travel as Objects. */
public class Boxes {
  static String show(Object value) { return "<" + value + ">"; }
  static Object same(Object value) { return value; }
  static boolean equal(Object a, Object b) { return a == null ? b == null : a.equals(b); }
  static String all(Object... values) { return Arrays.toString(values); }
  static <T> String generic(T value) { return String.valueOf(value); }
  static Object price() { return new Double(2); }
  static Number rate() { return 1.5f * 2; }
  static String each(Collection values) { String text = ""; for (Iterator i = values.iterator(); i.hasNext();) text += i.next() + ";"; return text; }
  static double sum(List<? extends Number> values) { double sum = 0; for (Number one : values) sum += one.doubleValue(); return sum; }
  static List prices() { List<Double> prices = new ArrayList<>(); prices.add(3.0); prices.add(0.5); return prices; }
  static <T> boolean has(List<T> all, T one) { return all.contains(one); }
  static class Pair<A, B> { final A a; final B b; Pair(A a, B b) { this.a = a; this.b = b; } A getA() { return a; } public String toString() { return a + "/" + b; } }
  static class Cell { private Object value; Object getValue() { return value; } void setValue(Object value) { this.value = value; } }
  interface Check<T> { boolean accepts(T value); }
  static class IsTwo implements Check<Double> { public boolean accepts(Double value) { return value == 2; } }

  public static String argument() { return show(2.0) + show(2) + show(2.5) + show(1e7) + show(0.0001) + show(-0.0); }
  public static String floats() { return show(0.1f) + show(3f) + rate(); }
  public static String returned() { return price() + " " + price().equals(2) + price().equals(2.0) + new Integer(2).equals(price()); }
  public static String equalObjects() { return "" + equal(2.0, 2) + equal(2, 2.0) + equal(2.0, 2.0) + equal(2f, 2.0) + Objects.equals(2.0, price()); }
  public static String doubleEqualsObject() { Double two = 2.0; return "" + two.equals(price()) + two.equals(2.0) + two.equals(same("2.0")); }
  public static String row() { Map row = new LinkedHashMap(); row.put("count", new Integer(2)); row.put("price", new Double(2)); return show(row) + row.get("price"); }
  public static String varargs() { return all(1, 2.0, "x", 'c', 4L, null, 5f); }
  public static String arrayOfObjects() { Object[] row = { "a", 10.0, 10 }; row[0] = 7d; return row[0] + "|" + row[1] + "|" + row[2]; }
  public static String castBack() { double d = (Double) price(); Double e = (Double) price(); return (d == 2) + " " + (d + e) + " " + ((Number) price()).intValue() + ((Number) price()).longValue(); }
  public static String numberToDouble() { Number n = 4.0; Double d = (Double) n; return (d == 4) + " " + n + " " + n.intValue(); }
  public static String castToInteger() { try { return "" + (Integer) price(); } catch (ClassCastException e) { return "no Integer"; } }
  public static String castFractionToLong() { try { return "" + (Long) same(2.5); } catch (ClassCastException e) { return "no Long"; } }
  public static String mixedSet() { Set<Object> set = new LinkedHashSet<>(); set.add(2); set.add(2.0); set.add(2.0); return set + " " + set.contains(2.0) + set.remove(2) + set; }
  public static String rawKeys() { Map map = new LinkedHashMap(); map.put(price(), "two"); return map.get(new Double(2)) + " " + map.get(new Integer(2)); }
  public static String longKeys() { Map map = new HashMap(); map.put(new Long(1), "one"); return map.get(new Integer(1)) + " " + map.get(new Long(1)); }
  public static String longElements() { List ids = new ArrayList(); ids.add(Long.valueOf(7)); return ids.contains(7) + " " + ids.contains(7L); }
  public static String longAndInteger() { Object a = 1L, b = 1; return a.equals(b) + " " + b.equals(1); }
  public static String sortedRaw() { List all = new ArrayList(); all.add(10.0); all.add(2.5); all.add(3.0); Collections.sort(all); return all + " " + Collections.max(all) + all.indexOf(3.0); }
  public static String rawTreeMap() { TreeMap map = new TreeMap(); map.put(2.0, "b"); map.put(1.5, "a"); return map + " " + map.lastKey(); }
  public static String messageFormat() { return MessageFormat.format("{0} {1,number,#.00} {0,choice,0#none|1#one|1<many}", new Object[] { price(), 1234.0 }); }
  public static String numberFormat() { return new DecimalFormat("0.00").format(price()) + NumberFormat.getPercentInstance().format(same(1.0)); }
  public static String stringFormat() { return String.format("%s %.1f %5.2f", price(), price(), same(0.1f)); }
  public static String wholeFormatOfDouble() { try { return String.format("%d", price()); } catch (IllegalFormatException e) { return "refused"; } }
  public static String fractionFormatOfInt() { String format = "%.2f"; try { return String.format(format, 3); } catch (IllegalFormatException e) { return "refused"; } }
  public static String classOfBox() { return price().getClass().getName() + rate().getClass().getSimpleName() + (price() instanceof Number) + (price() instanceof Comparable) + (price() instanceof String); }
  public static String hashes() { return price().hashCode() + " " + same(2.5).hashCode() + " " + rate().hashCode() + " " + Objects.hash(2.0, price()); }
  public static String genericMethod() { return generic(2.0) + generic(2); }
  public static String genericClass() { Pair<Double, Integer> pair = new Pair<>(2.0, 2); return pair + " " + (pair.getA() == 2) + (pair.a + 1); }
  public static String genericSearch() { return "" + has(Arrays.asList(1.0, 2.0), 2.0); }
  public static String specialized() { Check<Double> check = new IsTwo(); return "" + check.accepts(2.0); }
  public static String bean() { Cell cell = new Cell(); cell.setValue(100.0); return cell.getValue() + " " + new BigDecimal(cell.getValue().toString()); }
  public static String listAsObject() { List<Double> all = Arrays.asList(1.0, 2.5); return show(all) + each(all) + sum(all); }
  public static String mapAsObject() { Map<String, Double> all = new TreeMap<>(); all.put("a", 1.0); return show(all); }
  public static String listReturnedRaw() { return prices() + " " + prices().get(0); }
  public static String addedToObjects() { List<Object> all = new ArrayList<Object>(Arrays.asList(1.0)); all.addAll(Arrays.asList(2.0, 3.0)); all.add(4); return all.toString(); }
  public static String loopAsObject() { String text = ""; for (Object one : Arrays.asList(1.0, 2.0)) text += show(one); return text; }
  public static String branches() { boolean known = true; Object value = known ? 5.0 : "none"; return show(value); }
  public static String supplied() { Supplier<Object> supplier = () -> 6.0; Function<Object, String> text = String::valueOf; return supplier.get() + text.apply(7.0); }
  public static String joined() { StringBuffer out = new StringBuffer(); out.append(price()).append(rate()); return out + String.valueOf(price()) + Optional.of(price()); }
  public static String compared() { return "" + ((Comparable) price()).compareTo(same(2.5)); }
  public static String identity() { Integer a = 1000, b = 1000; return "" + (a == b); }
  public static String identityOfNewBoolean() { return "" + (new Boolean(true) == Boolean.TRUE); }
  public static String identityOrEquals() { Long a = 1000L, b = 1000L; int c = 1000; return "" + (a == b || a.equals(b)) + (a == c) + (a != null); }
}
