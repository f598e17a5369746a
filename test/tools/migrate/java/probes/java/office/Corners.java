package office;

import java.io.*;
import java.math.BigDecimal;
import java.util.*;
import java.util.function.*;

public class Corners {
    static class Item { String name = "n"; double price = 2; Object extra; boolean done; Item next; int[] counts = { 0 }; char code = 'a'; Boolean seen;
        Item touch() { done = !done; code++; seen = done; extra = this; return this; } static Item of(String name) { Item i = new Item(); i.name = name; return i; } }
    static class Special extends Item { private int secret = 1; }
    static class Other extends Item { private int secret = 2; }
    static final Function<String, Integer> LENGTH = String::length;
    static final Comparator<Item> BY_NAME = (a, b) -> a.name.compareTo(b.name);
    static final Map<String, Supplier<Item>> MAKERS = new HashMap<>();
    static { MAKERS.put("item", Item::new); }
    static <T> T first(List<T> all, T fallback) { return all.isEmpty() ? fallback : all.get(0); }
    static <K, V> Map<K, V> newMap() { return new TreeMap<K, V>(); }
    static Function<Integer, Integer> adder(int n) { return x -> x + n; }

    public static String lambdasInFields() { return LENGTH.apply("ab") + " " + BY_NAME.compare(Item.of("a"), Item.of("b")) + MAKERS.get("item").get().price + adder(2).apply(3); }
    public static String inferredResults() { Map<String, Double> m = newMap(); m.put("a", 1.0); double d = first(new ArrayList<Double>(), 2.0); int n = first(Arrays.asList(7), 0) / 2; return m + " " + d + n; }
    public static String siblingsTested() { Item i = new Special(); if (i instanceof Special) { if (i instanceof Other) return i.name; return "" + ((Special) i).secret; } else if (i instanceof Other) return "" + ((Other) i).secret; return i.name; }
    public static String sameTypeTestedTwice() { Item i = new Special(); if (!(i instanceof Special)) return "plain"; if (!(i instanceof Special)) return i.name; return "special"; }
    public static String exceptionTested() { Exception e = new IOException("x"); if (e instanceof RuntimeException) return "runtime"; if (e instanceof IOException && !(e instanceof FileNotFoundException)) return e.getMessage(); return e.toString(); }
    public static String caughtThenTested() { try { throw new IOException("x"); } catch (Exception e) { if (e instanceof RuntimeException) throw (RuntimeException) e; return e.getMessage(); } }
    public static String caughtThenCompared() { try { throw new IllegalStateException("x"); } catch (RuntimeException e) { Throwable root = e; while (root.getCause() != null && root.getCause() != e) root = root.getCause(); if (e == null) return e.getMessage(); return "" + (root == e); } }
    public static String flagsChange() { Item i = new Item(); i.done = false; i.seen = false; i.touch(); if (i.done && i.seen) { i.touch(); if (i.done == i.seen && i.seen == Boolean.FALSE) return "" + (i.done ? 1 : 2); } return "no"; }
    public static String codeChanges() { Item i = new Item(); while (i.code == 'a') { i.touch(); switch (i.code) { case 'b': return i.code == 'c' ? "c" : "b"; } } return "none"; }
    public static String objectChanges() { Item i = new Item(); if (i.extra == null) { i.touch(); return ((Item) i.extra).name + (i.extra == i) + (i.extra instanceof Item) + i.extra.equals(i); } return "set"; }
    public static String objectOfLiteral() { Object o = "a"; if (o == "b") return "" + (Integer) o; if (o instanceof String && o != Boolean.TRUE) return (String) o; return "" + ((List) o).size(); }
    public static String nullLocal() { Item i = null; if (i == null) { try { return i.name; } catch (NullPointerException e) { return "none"; } } return "some"; }
    public static String nullCollection() { Collection<String> c = null; Iterable<String> any = null; try { for (String s : c) return s; for (String s : any) return s; } catch (NullPointerException e) { return "null " + (c == null ? 0 : c.size()); } return "empty"; }
    public static String linkedWalk() { Item head = Item.of("a"); head.next = Item.of("b"); String out = ""; Object at = head; while (at != null) { Item i = (Item) at; Item next = i.next; out += i.name; at = next; } for (Item i = head; i != null; i = i.next) out += i.name; return out; }
    public static String nestedLambdas() { List<List<Integer>> rows = Arrays.asList(Arrays.asList(2, 1), Arrays.asList(3)); int[] sum = { 0 }; rows.forEach(row -> row.forEach(value -> sum[0] += value / 2)); rows.forEach(Collections::sort); return sum[0] + "" + rows; }
    public static String readersClosed() throws IOException { StringWriter out = new StringWriter(); try (BufferedReader in = new BufferedReader(new StringReader("a\nb")); PrintWriter w = new PrintWriter(out)) { for (String line; (line = in.readLine()) != null;) w.print(line + 1.0); } return out.toString(); }
    public static String castsOfLibraryValues() { Object o = new BigDecimal("1.5"), d = new java.sql.Timestamp(0), b = new StringBuffer("b"), l = Locale.UK; String out = ((BigDecimal) o).scale() + " " + ((Date) d).getTime() + ((StringBuffer) b).length() + ((Locale) l).getCountry() + ((Comparable) o).compareTo(BigDecimal.ONE) + ((CharSequence) b).length(); try { return out + (Double) o; } catch (ClassCastException e) { return out + "!"; } }
    public static String castsOfViews() { Map m = new TreeMap(); m.put("a", "b"); Object keys = m.keySet(), values = m.values(), fixed = Collections.unmodifiableMap(m), part = new ArrayList(m.keySet()).subList(0, 1), entry = m.entrySet().iterator().next(); return ((Set) keys).size() + " " + ((Collection) values).size() + ((Map) fixed).size() + ((List) part).size() + ((Map.Entry) entry).getKey() + ((SortedMap) m).firstKey(); }
    public static String totalOfLongs() { long total = 0; for (long size : new long[] { 3000000000L, 4000000000L }) total += size; Long boxed = total; boxed += total; return total + " " + boxed + " " + (total + total) / 3; }
    public static String commentsEverywhere() { List all = Arrays.asList("a"); String out = /* start */ "";
        // before
        Iterator i = all.iterator(); // why
        while (i.hasNext()) { // each
            // take
            String s = (String) i.next(); // it
            out += s; // add
        } // done
        for (Iterator j = all.iterator(); j.hasNext();) { Object o = j.next(); /* only */ }
        for (Iterator j = all.iterator(); j.hasNext();) j.next(); // skip
        switch (out) { // choose
            case "a": // first
                return out; // found
        }
        return "" + // nothing
            null; }
    public static String arrowSwitch() { String out = ""; for (int n = 0; n < 3; n++) switch (n) { case 0, 1 -> out += "low"; default -> { out += "high"; } } return out; }
    public static String doWhileWithContinue() { int n = 0; Item i = new Item(); do { if (++n == 1) continue; i.counts[0] += n; } while (n != 3); return n == 4 ? "four" : "" + i.counts[0]; }
}
