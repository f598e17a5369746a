package office;

import java.math.BigDecimal;
import java.util.*;

public class Idioms {
    static final int WIDTH = 3, LETTER = 66;
    static final long DAY = 24L * 60 * 60 * 1000;
    static final String PREFIX = "id" + WIDTH + '-' + 1.0;
    static final byte FLAG = 1 << 6;
    static int counter;
    static String kind(Object o) { return "object"; }
    static String kind(String s) { return "string"; }
    static String tell(String what, StringBuilder log) { log.append(what); return what; }
    static Object next() { return ++counter; }
    static <T extends Comparable<T>> T largest(List<T> all) { T best = null; for (T one : all) if (best == null || one.compareTo(best) > 0) best = one; return best; }
    static <T> T[] pair(T... both) { return both; }
    static double sum(Number... all) { double sum = 0; for (Number n : all) sum += n.doubleValue(); return sum; }
    static class Form { private int quantity; private Long id; private boolean dirty; private String[] tags = { "a" }; Form parent;
        public int getQuantity() { return quantity; } public void setQuantity(int quantity) { this.quantity = quantity; }
        public Long getId() { return id; } public void setId(Long id) { this.id = id; dirty = true; }
        public boolean isDirty() { return dirty; } public String[] getTags() { return tags; } }
    static class Cell<T> { T value; Cell<T> next; List<T> history = new ArrayList<T>(); T[] slots; }
    enum Op { ADD('+'), MUL('*'); final char sign; Op(char sign) { this.sign = sign; }
        int apply(int a, int b) { switch (this) { case ADD: return a + b; case MUL: return a * b; } throw new AssertionError(this); } }

    public static String parenthesizedNames() { int a = 5, b = 2; String s = "s"; Form f = new Form(); return (a) - b + " " + ((a) + (b)) + (s) + 1 + ((f.quantity) - -a) + ((a) < (b)) + (int) -2.5 + (a < b || b > (a)); }
    public static String constants() { byte b = WIDTH; char c = LETTER; return PREFIX + DAY * 400 + " " + FLAG + b + c + (counter < 0 ? 'x' : LETTER) + (char) (LETTER + 1); }
    public static String rawIteratorChoosesOverload() { List<String> all = Arrays.asList("a"); String out = ""; for (Iterator i = all.iterator(); i.hasNext();) out += kind(i.next()); for (Iterator<String> i = all.iterator(); i.hasNext();) out += kind(i.next()); return out; }
    public static String typedIteratorOfRawList() { List all = Arrays.asList("ab"); int n = 0; for (Iterator<String> i = all.iterator(); i.hasNext();) n += i.next().length(); return "" + n; }
    static String upTo(Iterator<String> rest, String last) { String out = ""; while (rest.hasNext()) { String s = rest.next(); if (s.equals(last)) break; out += s; } return out; }
    public static String iteratorHandedOn() { Iterator<String> i = Arrays.asList("a", "b", "c", "d", "e").iterator(); String out = upTo(i, "b") + "|"; while (i.hasNext()) if (!"c".equals(i.next())) break; return out + i.next(); }
    public static String orderOfOperands() { StringBuilder log = new StringBuilder(); String[] a = { "x", "y" }; a[tell("1", log).length()] = tell("2", log) + tell("3", log); Map<String, String> m = new HashMap<>(); m.put(tell("4", log), tell("5", log)); return log + a[1]; }
    public static String textBeforeChange() { List<String> all = new ArrayList<>(); StringBuilder b = new StringBuilder("a"); int i = 0; return "" + all.size() + all.add("x") + all.size() + b.length() + b.append("b").length() + i + i++ + i; }
    public static String testedOnce() { counter = 0; return (next() instanceof Number) + " " + (next() instanceof Collection) + counter; }
    public static String accessorsInExpressions() { Form f = new Form(); for (f.setQuantity(1); f.getQuantity() < 4; f.setQuantity(f.getQuantity() + 1)) f.getTags()[0] += f.getQuantity(); if (!f.isDirty()) f.setId(7L); return f.getTags()[0] + f.isDirty() + (f.getId() == 7) + f.getId() / 2; }
    public static String chainedAssignment() { Form a = new Form(), b = new Form(); double d; int i; long[] l = new long[1]; d = l[0] = i = 'a'; a.parent = b.parent = a; return d + " " + l[0] + (a.parent == b.parent) + (a = b).quantity; }
    public static String genericFields() { Cell<Integer> c = new Cell<>(); c.value = 7; c.value++; c.value += 2; c.next = c; c.next.value /= 3; c.history.add(c.value); c.history = new ArrayList<>(c.history); c.slots = new Integer[] { 1 }; c.slots[0]++; return c.value + " " + c.history.get(0) / 2 + c.slots[0]; }
    public static String genericText() { Cell<String> c = new Cell<>(); c.value += "a"; Cell<Double> d = new Cell<>(); d.value = 1.0; d.value *= 3; return c.value + c.value.length() + d.value; }
    public static String genericMethods() { return largest(Arrays.asList(1.0, 3.0)) + " " + largest(Arrays.asList("a", "b")).length() + pair(1, 2)[1] / 2 + Idioms.<String>pair("x")[0].length() + sum(1, 2.5f, new BigDecimal("0.5"), 3L); }
    public static String enumInSwitch() { String out = ""; for (Op op : Op.values()) out += "" + op.sign + op.apply(3, 4) + (op == Op.ADD ? op : "other"); return out; }
    public static String compareByDifference() { long a = 5000000000L, b = 1; Integer x = 3, y = 4; return (int) (a - b) + " " + Long.signum(b - a) + (x < y) + (x - y) + x.compareTo(y) + (int) Math.signum(2.5 - 3); }
    public static String roundingIdioms() { double v = 2.675; float f = 2.5f; return (long) (v * 100 + .5) / 100.0 + " " + Math.round(v * 10) / 10 + " " + Math.round(f) + " " + Math.floor(-v) + " " + (int) Math.ceil(7 / 2f) + " " + Math.max(1, 2L) + Math.min(1, 2.0) + Math.pow(2, 3) + Math.abs(-f); }
    public static String boxingIdioms() { Object o = new Integer(3); Long id = new Long(((Integer) o).intValue()); Double d = new Double(id.longValue()); return id + " " + d + " " + d.intValue() + new Float(d.doubleValue() / 7) + ((Number) o).doubleValue() + id.doubleValue() + new Character('a').charValue() + new Short((short) 2).byteValue(); }
    public static String flags() { int mask = 0; mask |= 1 << 3; mask |= FLAG; mask &= ~8; boolean set = (mask & FLAG) != 0; return mask + " " + set + Integer.bitCount(mask) + (mask >>> 1 ^ -1); }
    public static String swapAndRotate() { int[] a = { 1, 2, 3 }; int i = 0; a[i] = a[++i]; a[i++] = i; a[0] ^= a[2]; int[] same = a, copy = a.clone(); same[2] = 9; return Arrays.toString(a) + copy[2] + (same == a) + (copy == a); }
    public static String growingArray() { String[] a = {}; for (int n = 1; n <= 2; n++) { String[] more = new String[a.length + 1]; System.arraycopy(a, 0, more, 0, a.length); more[a.length] = "v" + n; a = more; } return Arrays.asList(a) + "" + new int[] { 4, 5 }[1] + new String[3].length; }
    public static String toArrayIdioms() { List all = new ArrayList(Arrays.asList("b", "a")); String[] old = (String[]) all.toArray(new String[all.size()]); Object[] any = all.toArray(); Arrays.sort(old); return old[0] + any[0] + ((String) any[1]).length(); }
    public static String nestedCollections() { Map index = new TreeMap(); for (String w : "ab ac b".split(" ")) { Character key = new Character(w.charAt(0)); List words = (List) index.get(key); if (words == null) index.put(key, words = new ArrayList()); words.add(w); } return index + " " + ((List) index.get('a')).size(); }
    public static String collectionOrSet() { Collection<String> c = null; if (counter >= 0) c = new TreeSet<String>(); c.add("b"); c = new ArrayList<String>(c); c.add("a"); Set<String> s = c instanceof Set ? (Set<String>) c : new TreeSet<String>(c); return c + "" + s + ((List<String>) c).get(0); }
    public static String nullChecks() { String s = null; Form f = null; return (null == s || s.length() == 0) + " " + (f != null && f.isDirty()) + (s == null ? 0 : s.length()) + "x".equals(s) + (f instanceof Form) + (null == null) + (s != null ? s : f); }
    public static String emptyChecks() { String s = " "; String mode = "edit"; if ("edit".equals(mode)) { switch (mode) { case "view": return "no"; } if ("view".equals(mode)) return "no"; } return "".equals(s) + " " + s.trim().equals("") + "a".equals("b"); }
    public static String conditionalChains() { String out = ""; for (int n = -1; n < 2; n++) out += n < 0 ? "neg" : n == 0 ? null : n; Object o = counter < 0 ? new ArrayList() : new TreeSet(); long l = counter < 0 ? 1 : 'a'; return out + o + l; }
    public static String returnsInTry() { int[] box = { 1 }; return bump(box) + " " + box[0]; }
    static int bump(int[] box) { try { return box[0]++; } finally { box[0] *= 10; } }
    public static String parametersChange() { return pad("7", 3); }
    static String pad(String s, int width) { while (s.length() < width--) s = '0' + s; s += width; return s; }
}
