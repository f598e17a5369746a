package office;

import java.math.BigDecimal;
import java.text.MessageFormat;
import java.util.*;

public class Printing {
    static class Order { double total = 20; Float weight = 1.1f; public String toString() { return "Order " + total + "/" + weight; } }
    static class Anonymous { public String toString() { return null; } }
    static class Box<T> { T value; Box(T value) { this.value = value; } T get() { return value; } }
    interface Shape {}
    enum Unit { KG { public String toString() { return "kg"; } }, M }
    static String none() { return null; }

    public static String leftToRight() { return 1 + 2 + "3" + 4 + 5 + ('a' + 1) + 'b' + 1.0f + 2L + true + null; }
    public static String nulls() { String a = none(); Integer n = null; Object o = null; a += none(); String b = none(); b += 1; return a + b + (none() + n) + (n + none()) + (o + none()) + (none() + 'c') + (none() + true); }
    public static String compoundText() { String s = "x"; s += 1 + 2; s += 'a' + 1; s += 'a'; s += 2.0; s += (char) 98; Object o = "y"; o += "z"; return s + o; }
    public static String doubles() { return 100.0 + " " + 1e7 + " " + 1234567.0 + " " + 0.001 + " " + 1e-4 + " " + 1e21 + " " + (0.1 + 0.2) + " " + 100f / 3 + " " + Double.MAX_VALUE; }
    public static String boxes() { Double d = 2.0; Float f = 0.1f; Double none = null; Character c = 'c'; return d + " " + f + " " + none + " " + c + d.toString() + String.valueOf(f) + Objects.toString(d); }
    public static String objects() { return new Order() + " " + new Anonymous() + " " + Unit.KG + Unit.M + new StringBuilder("b") + new BigDecimal("1.50"); }
    public static String listsOfFractions() { List<Double> all = Arrays.asList(1.0, 2.5); Set<Float> set = new TreeSet<>(Arrays.asList(0.1f)); return all + " " + all.toString() + set + String.valueOf(all) + new StringBuilder().append(all); }
    public static String mapsOfFractions() { Map<Double, List<Double>> m = new TreeMap<>(); m.put(1.0, Arrays.asList(2.0)); return m + " " + m.keySet() + m.values() + m.entrySet().iterator().next() + m.entrySet(); }
    public static String listOfMaps() { List<Map<String, Double>> rows = new ArrayList<>(); rows.add(Collections.singletonMap("sum", 3.0)); return rows.toString(); }
    public static String arraysOfFractions() { return Arrays.toString(new double[] { 1, 2 }) + Arrays.toString(new float[] { 0.1f }) + Arrays.toString(new Double[] { 3.0, null }) + Arrays.deepToString(new double[][] { { 4 } }); }
    public static String rawCollections() { List amounts = new ArrayList(); amounts.add(new Double(5)); Map row = new TreeMap(); row.put("name", "tea"); row.put("price", new Double(2)); return amounts + " " + amounts.get(0) + " " + row + " " + row.get("price"); }
    public static String objectHoldingFraction() { Object o = 2.0; Number n = new Float(0.1); return o + " " + n + " " + (Object) 3.0 + o.toString() + String.valueOf(n); }
    public static String genericHolder() { Box<Double> b = new Box<>(4.0); return b.get() + " " + b.value + " " + new Box<Float>(0.1f).get(); }
    public static String formatOfTypes() { byte b = -1; short s = -1; long l = -1; float f = 1.1f; double d = 3; return String.format("%x %x %x %x %s %s %.10f %s", b, s, -1, l, f, d, f, 'c'); }
    public static String formatOfArray() { double d = 3; return String.format("%s %s %d", new Object[] { d, new Float(0.1), 2 }) + String.format("%s", Arrays.asList(1.0)); }
    public static String formatOfWrongType() { double d = 3; try { return String.format("%d", d); } catch (IllegalArgumentException e) { try { return String.format("%.2f", 3); } catch (IllegalArgumentException other) { return "both refused"; } } }
    public static String formatOfNull() { Double d = null; return String.format("%s %.1f %b", d, d, d); }
    public static String messages() { return MessageFormat.format("{0} {1} {2}", 1234.0, 0.1f, 'c'); }
    public static String builders() { char[] cs = { 'a', 'b' }; long big = 5; return new StringBuilder().append(1f / 3).append(cs).append('c' + 1).append((char) ('c' + 1)).append(big / 2.0).insert(0, 2.0).append(none()).toString(); }
    public static String builderFromChar() { return new StringBuffer('a').append("b").toString() + new StringBuffer("a").length(); }
    public static String charsAreNoStrings() { List<String> codes = Arrays.asList("A"); Set<Character> cs = new HashSet<>(Arrays.asList('A')); return codes.contains('A') + " " + cs.contains("A") + " " + cs.contains('A') + " " + Character.valueOf('A').equals("A"); }
    public static String intsAreNoLongs() { List<Long> ids = new ArrayList<>(Arrays.asList(1L, 2L)); Set<Short> small = new HashSet<>(); small.add((short) 1); small.remove(2 - 1); return ids.contains(1) + " " + ids.indexOf(2L) + " " + small.size() + " " + Objects.equals(ids.get(0), 1); }
    public static String escapes() { return "tab\t\"q\" 'a' \\n \u00e9 ${x} `b` \0 \7 </script>".replace('\0', '0') + '"' + '\\'; }
    public static String classLiterals() { return Order.class.getName() + " " + Shape.class.getSimpleName() + " " + String.class.getName() + " " + int.class.getName() + " " + String[].class.getSimpleName() + " " + Map.Entry.class.getName() + " " + Order.class; }
    public static String classesOfValues() { Object o = new Order(), s = "a"; return o.getClass().getName() + " " + s.getClass().getName() + " " + (o.getClass() == Order.class) + (s.getClass() == String.class) + s.getClass().equals(Order.class) + Unit.M.getClass().getSimpleName() + new Date().getClass().getName(); }
    public static String classesAsKeys() { Map<Class<?>, String> editors = new HashMap<>(); editors.put(String.class, "text"); editors.put(Order.class, "order"); editors.put(Date.class, "date"); editors.put(BigDecimal.class, "money"); return editors.get("a".getClass()) + editors.get(new Order().getClass()) + editors.get(Integer.class) + editors.get(new Date().getClass()) + editors.get(BigDecimal.ONE.getClass()); }
    public static String classesOfExceptions() { Exception e = new IllegalStateException(); return (e.getClass() == IllegalStateException.class) + " " + RuntimeException.class.isInstance(e) + " " + Exception.class.isAssignableFrom(e.getClass()); }
    public static String classByName() throws Exception { Class<?> c = Order.class; return c.isInstance(new Order()) + " " + c.getSimpleName() + " " + Printing.class.getPackage().getName(); }
}
