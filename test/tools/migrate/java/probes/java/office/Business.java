package office;

import java.math.*;
import java.text.*;
import java.util.*;
import java.util.regex.*;
import org.apache.commons.lang.StringUtils;
import org.apache.commons.lang.builder.*;

public class Business {
    static class Line implements Comparable<Line>, Cloneable {
        String sku; int quantity; BigDecimal price;
        Line(String sku, int quantity, String price) { this.sku = sku; this.quantity = quantity; this.price = new BigDecimal(price); }
        BigDecimal total() { return price.multiply(BigDecimal.valueOf(quantity)); }
        public int compareTo(Line o) { return total().compareTo(o.total()); }
        public boolean equals(Object o) { return o instanceof Line && new EqualsBuilder().append(sku, ((Line) o).sku).isEquals(); }
        public int hashCode() { return new HashCodeBuilder(17, 37).append(sku).append(quantity).toHashCode(); }
        public String toString() { return sku + "x" + quantity; }
    }
    static class Node { String name; List children = new ArrayList(); Node(String name) { this.name = name; } Node add(Node n) { children.add(n); return this; } }
    enum Level { LOW, MID, HIGH }
    static List<Line> lines() { return new ArrayList<Line>(Arrays.asList(new Line("tea", 3, "2.50"), new Line("jam", 1, "4.20"), new Line("egg", 12, "0.35"))); }
    static void outline(Node n, int depth, StringBuffer out) { for (int i = 0; i < depth; i++) out.append('-'); out.append(n.name); for (Iterator i = n.children.iterator(); i.hasNext();) outline((Node) i.next(), depth + 1, out); }
    static Date day(String text) throws ParseException { return new SimpleDateFormat("yyyy-MM-dd").parse(text); }

    public static String invoiceTotal() { BigDecimal sum = BigDecimal.ZERO; for (Line l : lines()) sum = sum.add(l.total()); return sum + " " + sum.movePointRight(2).intValueExact() + " " + sum.divide(new BigDecimal("7"), MathContext.DECIMAL32) + " " + sum.setScale(0, RoundingMode.CEILING); }
    public static String instalments() { BigDecimal[] parts = new BigDecimal("100.00").divideAndRemainder(new BigDecimal("33")); return parts[0] + " " + parts[1] + " " + new BigDecimal("1.05").pow(3).round(new MathContext(4)) + " " + BigDecimal.TEN.max(BigDecimal.ONE).negate().abs(); }
    public static String dearestLine() { List<Line> all = lines(); Collections.sort(all, Collections.reverseOrder()); return all + " " + Collections.min(all) + " " + all.indexOf(new Line("jam", 0, "0")) + " " + all.get(0).hashCode(); }
    public static String paging() { List<Integer> all = new ArrayList<Integer>(); for (int i = 1; i <= 7; i++) all.add(i); String out = ""; for (int from = 0; from < all.size(); from += 3) out += all.subList(from, Math.min(from + 3, all.size())); return out; }
    public static String outlineOfTree() { StringBuffer out = new StringBuffer(); outline(new Node("a").add(new Node("b").add(new Node("c"))).add(new Node("d")), 0, out); return out.toString(); }
    public static String breadthFirst() { Deque<Node> open = new ArrayDeque<Node>(); open.add(new Node("a").add(new Node("b").add(new Node("c"))).add(new Node("d"))); String out = ""; while (!open.isEmpty()) { Node n = open.poll(); out += n.name; open.addAll(n.children); } return out; }
    public static String csvLine() { List<String> fields = new ArrayList<String>(); StringBuilder field = new StringBuilder(); boolean quoted = false; String line = "a,\"b,\"\"c\"\"\",,d"; for (int i = 0; i < line.length(); i++) { char c = line.charAt(i); if (c == '"') { if (quoted && i + 1 < line.length() && line.charAt(i + 1) == '"') field.append(line.charAt(++i)); else quoted = !quoted; } else if (c == ',' && !quoted) { fields.add(field.toString()); field.setLength(0); } else field.append(c); } fields.add(field.toString()); return fields.toString(); }
    public static String escapeHtml() { StringBuffer out = new StringBuffer(); for (char c : "<\u00e9&>".toCharArray()) { switch (c) { case '<': out.append("&lt;"); break; case '&': out.append("&amp;"); break; default: if (c > 127) out.append("&#").append((int) c).append(';'); else out.append(c); } } return out.toString(); }
    public static String camelCase() { String out = ""; for (char c : "orderLineId2".toCharArray()) out += Character.isUpperCase(c) ? "_" + Character.toLowerCase(c) : String.valueOf(c); return out + Character.digit('f', 16) + Character.forDigit(11, 16); }
    public static String fileNames() { String path = "C:\\in\\report.final.PDF"; String name = path.substring(path.lastIndexOf('\\') + 1); int dot = name.lastIndexOf('.'); return name.substring(0, dot) + " " + name.substring(dot + 1).toLowerCase(Locale.ENGLISH) + name.indexOf(46) + name.regionMatches(true, 0, "REP", 0, 3); }
    public static String queryString() { Map<String, String> m = new LinkedHashMap<String, String>(); for (String pair : "a=1&b=&c=x=y&d".split("&")) { String[] kv = pair.split("=", 2); m.put(kv[0], kv.length > 1 ? kv[1] : null); } return m.toString(); }
    public static String placeholders() { Matcher m = Pattern.compile("\\$\\{(\\w+)}").matcher("Dear ${name}, ${sum}"); StringBuffer out = new StringBuffer(); while (m.find()) m.appendReplacement(out, Matcher.quoteReplacement("$" + m.group(1).length() + m.start())); return m.appendTail(out).toString(); }
    public static String maskCard() { return "4111 1111 1111 1234".replaceAll("\\D", "").replaceAll("\\d(?=\\d{4})", "*") + StringUtils.abbreviate("a long description", 9) + StringUtils.repeat("-", 3) + StringUtils.substringAfterLast("a.b.c", "."); }
    public static String romanNumerals() { int[] values = { 1000, 900, 90, 9, 5, 1 }; String[] signs = { "M", "CM", "XC", "IX", "V", "I" }; int n = 1996; String out = ""; for (int i = 0; i < values.length; i++) for (; n >= values[i]; n -= values[i]) out += signs[i]; return out; }
    public static String columnName() { String out = ""; for (int n = 703; n > 0; n = (n - 1) / 26) out = (char) ('A' + (n - 1) % 26) + out; return out; }
    public static String letterCounts() { int[] counts = new int[26]; String text = "abba"; for (int i = 0; i < text.length(); i++) counts[text.charAt(i) - 'a']++; int[] byChar = new int[128]; byChar['b'] += 2; return counts[0] + " " + counts[1] + byChar[98]; }
    public static String ibanCheck() { StringBuilder digits = new StringBuilder(); for (char c : "WEST12345698765432GB82".toCharArray()) digits.append(Character.getNumericValue(c)); return new BigInteger(digits.toString()).mod(BigInteger.valueOf(97)).toString(); }
    public static String ageInYears() throws ParseException { Calendar born = Calendar.getInstance(), now = Calendar.getInstance(); born.setTime(day("1980-06-15")); now.setTime(day("2010-06-14")); int age = now.get(Calendar.YEAR) - born.get(Calendar.YEAR); if (now.get(Calendar.DAY_OF_YEAR) < born.get(Calendar.DAY_OF_YEAR)) age--; return "" + age; }
    public static String workingDays() throws ParseException { Calendar c = Calendar.getInstance(); c.setTime(day("2010-03-10")); int n = 0; for (Date end = day("2010-03-20"); c.getTime().before(end); c.add(Calendar.DATE, 1)) { switch (c.get(Calendar.DAY_OF_WEEK)) { case Calendar.SATURDAY: case Calendar.SUNDAY: break; default: n++; } } return "" + n; }
    public static String datesAsKeys() throws ParseException { Map<Date, String> m = new HashMap<Date, String>(); m.put(day("2010-01-01"), "holiday"); Date copy = (Date) day("2010-01-01").clone(); return m.get(copy) + " " + (copy == day("2010-01-01")) + copy.compareTo(day("2011-01-01")); }
    public static String setAlgebra() { Set<String> had = new TreeSet<String>(Arrays.asList("a", "b", "c")), has = new LinkedHashSet<String>(Arrays.asList("d", "b")); Set<String> gone = new TreeSet<String>(had); gone.removeAll(has); has.retainAll(had); return gone + " " + has + Collections.disjoint(gone, has) + had.containsAll(has); }
    public static String taxBands() { NavigableMap<Integer, Double> bands = new TreeMap<Integer, Double>(); bands.put(0, 0.0); bands.put(1000, 20.0); return bands.floorEntry(1500).getValue() + " " + bands.ceilingKey(1) + bands.descendingMap(); }
    public static String priorities() { PriorityQueue<Line> q = new PriorityQueue<Line>(lines()); String out = ""; while (!q.isEmpty()) out += q.poll().total() + " "; return out; }
    public static String levels() { Set<Level> some = EnumSet.of(Level.HIGH, Level.LOW); return some + " " + Level.values()[(Level.HIGH.ordinal() + 1) % Level.values().length] + Level.MID.compareTo(Level.LOW) + Enum.valueOf(Level.class, "MID"); }
    public static String backwards() { List<String> all = new ArrayList<String>(Arrays.asList("a", "b", "c")); for (ListIterator<String> i = all.listIterator(all.size()); i.hasPrevious();) { String s = i.previous(); if (s.equals("b")) i.set("B"); } for (int i = all.size(); --i >= 0;) if (all.get(i).equals("a")) all.remove(i); return all.toString(); }
    public static String readOnlyView() { List<String> all = new ArrayList<String>(); List<String> view = Collections.unmodifiableList(all); all.add("a"); try { view.add("b"); } catch (UnsupportedOperationException e) { return "refused " + view; } return "changed"; }
    public static String settings() { Properties p = new Properties(); p.setProperty("size", " 20"); return Integer.parseInt(p.getProperty("size").trim()) + p.getProperty("mode", "plain") + Boolean.valueOf(p.getProperty("debug")).booleanValue(); }
    public static String seededDraw() { Random r = new Random(42); char[] code = new char[4]; for (int i = 0; i < code.length; i++) code[i] = (char) ('A' + r.nextInt(26)); return String.valueOf(code); }
    public static String matrix() { double[][] m = { { 1, 2 }, { 3, 4 } }, t = new double[2][2]; for (int r = 0; r < 2; r++) for (int c = 0; c < 2; c++) t[c][r] += m[r][c] / 2; return t[0][1] + " " + t[1][1]; }
    public static String median() { long[] n = { 30, 4, 100, 7 }; Arrays.sort(n); return (n[1] + n[2]) / 2 + " " + (n[1] + n[2]) / 2d + " " + Arrays.binarySearch(n, 8); }
    public static String counters() { java.util.concurrent.atomic.AtomicInteger n = new java.util.concurrent.atomic.AtomicInteger(); n.incrementAndGet(); return n.getAndAdd(5) + " " + n; }
    public static String numbersByKind() { Object[] values = { "a", new Integer(1), Boolean.TRUE, new BigDecimal("2"), new Date(0), null }; String out = ""; for (int i = 0; i < values.length; i++) { Object v = values[i]; out += v instanceof Number ? "n" + ((Number) v).intValue() : v instanceof Boolean ? "b" : v instanceof Date ? "d" : v instanceof Comparable ? "c" : "-"; } return out; }
    public static String bytesOfText() throws Exception { byte[] b = "\u00e9a".getBytes("UTF-8"); return b.length + " " + b[0] + " " + (b[0] & 0xFF) + new String(b, "ISO-8859-1").length() + Base64.getEncoder().encodeToString(b); }
}
