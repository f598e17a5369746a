package depot;

import java.io.*;
import java.util.*;
import java.util.concurrent.atomic.*;

/** Classes, fields and control flow of a domain model. */
public class Records {
  static StringBuffer trace = new StringBuffer();
  static int step(String name, int value) { trace.append(name); return value; }
  static String traced(Object value) { String text = trace + "=" + value; trace.setLength(0); return text; }
  static abstract class Entity implements Cloneable {
    static int made;
    protected Long id; protected String kind = "entity"; final int serial = ++made;
    Entity() { describe(); }
    abstract void describe();
    public Object clone() { try { return super.clone(); } catch (CloneNotSupportedException e) { throw new AssertionError(e); } }
    public boolean equals(Object other) { return other instanceof Entity && id != null && id.equals(((Entity) other).id); }
    public int hashCode() { return id == null ? 0 : id.hashCode(); }
    static String table() { return "entities"; }
  }
  static class Order extends Entity {
    protected String kind = "order"; List<String> notes = new ArrayList<>(); int early = 5; int late;
    void describe() { trace.append(notes == null).append(early); late = 7; early = 9; }
    static String table() { return "orders"; }
    private int quantity;
    public int getQuantity() { return quantity; }
    public void setQuantity(int quantity) { this.quantity = Math.max(quantity, 0); }
    Order withId(long id) { this.id = id; return this; }
  }
  static class Pages implements Iterable<Integer> {
    public Iterator<Integer> iterator() { return new Iterator<Integer>() { int n; public boolean hasNext() { trace.append('?'); return n < 5; } public Integer next() { return n++; } }; }
  }
  static class Resource implements Closeable { final String name; Resource(String name) { this.name = name; } public void close() throws IOException { trace.append(name); throw new IOException(name); } }
  interface Visitor<R> { R order(Order order); R text(String text); }
  static <R> R visit(Object value, Visitor<R> visitor) { return value instanceof Order ? visitor.order((Order) value) : visitor.text((String) value); }
  static int overridden() { try { return step("t", 1); } finally { step("f", 2); } }
  static void swap(int[] pair) { int first = pair[0]; pair[0] = pair[1]; pair[1] = first; pair = null; }

  public static String construction() { Order order = new Order(); return traced(order.early + " " + order.late); }
  public static String hiding() { Order order = new Order(); Entity entity = order; trace.setLength(0); return order.kind + entity.kind + entity.table() + order.table(); }
  public static String copy() { Order order = new Order(), copy = (Order) order.clone(); copy.notes.add("n"); trace.setLength(0); return order.notes + " " + (copy.serial == order.serial) + order.equals(copy); }
  public static String unsavedEqualsItself() { Order order = new Order(); trace.setLength(0); List<Order> all = new ArrayList<>(); all.add(order); return order.equals(order) + " " + all.contains(order) + all.remove(order) + new HashSet<>(all).contains(order); }
  public static String idSetAfterAdding() { Order order = new Order(); trace.setLength(0); Map<Order, String> map = new HashMap<>(); map.put(new Order().withId(1), "one"); trace.setLength(0); return map.get(order.withId(1)) + map.get(order.withId(2)); }
  public static String setterResult() { Order order = new Order(); trace.setLength(0); order.setQuantity(-3); order.setQuantity(order.getQuantity() + 2); return "" + order.getQuantity(); }
  public static String orderOfOperands() { int[] cells = new int[3]; int i = 0; cells[i++] = i++ + step("a", i); cells[step("b", 1)] += step("c", 2); i = i++ + ++i; return traced(Arrays.toString(cells) + i); }
  public static String lazyIterable() { Iterable<Integer> pages = new Pages(); for (int page : pages) if (page == 1) break; return traced(""); }
  public static String closing() { try (Resource a = new Resource("a"); Resource b = new Resource("b")) { trace.append("body"); } catch (IOException e) { return traced(e.getMessage()); } return ""; }
  public static String finallyAfterReturn() { return traced(overridden()); }
  public static String visitor() { Visitor<Double> weight = new Visitor<Double>() { public Double order(Order order) { return 2.0; } public Double text(String text) { return 1.0 * text.length(); } }; return visit("abc", weight) + " " + (visit("ab", weight) == 2); }
  public static String captured() { List<Runnable> work = new ArrayList<>(); for (int i = 0; i < 3; i++) { final int n = i; work.add(() -> trace.append(n)); } work.forEach(Runnable::run); return traced(""); }
  public static String parameters() { int[] pair = { 1, 2 }; swap(pair); return Arrays.toString(pair); }
  public static String boxedCounter() { Map<String, Integer> counts = new TreeMap<>(); counts.put("a", 1); Integer n = counts.get("a"); n++; Long total = 0L; total += n; Character c = 'a'; c++; return counts + " " + n + total + c; }
  public static String counters() { AtomicInteger next = new AtomicInteger(); return next.getAndIncrement() + "" + next.incrementAndGet() + next + next.compareAndSet(2, 5) + next.addAndGet(-1) * 2; }
  public static String doubleBraces() { Map<String, Double> rates = new HashMap<String, Double>() {{ put("full", 19.0); }}; Map<String, Object> row = new HashMap<String, Object>() {{ put("rate", 7.0); }}; return rates + " " + row; }
  public static String subclassOfTreeMap() { Map<String, Integer> map = new TreeMap<String, Integer>() {{ put("a", 1); }}; return map.toString(); }
  public static String nullConcatenation() { String text = null; text += null; text += 1; char[] none = {}; Object nothing = null; return text + nothing + String.valueOf(nothing).length() + String.valueOf(none).isEmpty(); }
  public static String readLines() { try (BufferedReader in = new BufferedReader(new StringReader("a\r\n\nb"))) { String out = "", line; while ((line = in.readLine()) != null) out += "[" + line + "]"; return out; } catch (IOException e) { return "failed"; } }
  public static String labelled() { String out = ""; rows: for (int row = 0; row < 3; row++) { for (int column = 0; ; column++) { switch (column) { case 0: continue; case 2: continue rows; default: if (row == 2) break rows; } out += row + "" + column; } } return out; }
  public static String storeOfWrongType() { Object[] names = new String[1]; names[0] = "a"; String[] typed = (String[]) names; List<String> all = Arrays.asList(typed); typed[0] = "b"; return all + " " + all.toArray(new String[2])[1]; }
  public static String notANumber() { Double missing = Double.NaN; List<Double> all = new ArrayList<>(Arrays.asList(missing, 0.0, -0.0)); Collections.sort(all); return missing.equals(Double.NaN) + " " + all + new Double(0.0).equals(-0.0) + all.contains(Double.NaN); }
}
