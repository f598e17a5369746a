package depot;

import java.util.*;
import java.util.concurrent.*;

/** Collections that change while they are gone through, and those with ways of their own. */
public class Loops {
  static class Cart {
    private final List<String> lines = new ArrayList<>(Arrays.asList("a", "b", "c"));
    List<String> getLines() { return lines; }
    void drop(String line) { lines.remove(line); }
  }
  static class Cache<K, V> extends LinkedHashMap<K, V> {
    private final int limit;
    Cache(int limit) { super(16, 0.75f, true); this.limit = limit; }
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) { return size() > limit; }
  }
  static List<String> letters() { return new ArrayList<>(Arrays.asList("a", "b", "c")); }
  static Map<String, Integer> counts() { Map<String, Integer> map = new LinkedHashMap<>(); map.put("a", 1); map.put("b", 2); map.put("c", 3); return map; }
  static void grow(List<String> all) { if (all.size() < 9) all.add("x"); }
  static String attempt(Runnable work) { try { work.run(); return "ok"; } catch (RuntimeException e) { return e.getClass().getSimpleName(); } }
  static String message(Runnable work) { try { work.run(); return "ok"; } catch (ArrayIndexOutOfBoundsException e) { return e.getMessage() + ";"; } }
  static String clearing(Collection<String> all) { return attempt(() -> { Iterator<String> i = all.iterator(); i.next(); all.clear(); i.next(); }); }

  public static String addedBehindIterator() { List<String> all = letters(); Iterator<String> i = all.iterator(); i.next(); all.add("d"); return i.hasNext() + attempt(() -> i.next()); }
  public static String removedThroughOwner() { Cart cart = new Cart(); return attempt(() -> { for (String line : cart.getLines()) cart.drop(line); }) + cart.getLines(); }
  public static String grownByHelper() { List<String> all = letters(); return attempt(() -> { for (String one : all) grow(all); }) + all; }
  public static String lastButOneRemoved() { List<String> all = letters(); String seen = ""; Iterator<String> i = all.iterator(); while (i.hasNext()) { String one = i.next(); seen += one; if (one.equals("b")) all.remove(one); if (one.equals("z")) i.remove(); } return seen + all; }
  public static String replacedAhead() { List<String> all = letters(); Iterator<String> i = all.iterator(); all.set(1, "B"); return i.next() + i.next(); }
  public static String twoIterators() { List<String> all = letters(); Iterator<String> i = all.iterator(), j = all.iterator(); i.next(); i.remove(); return i.next() + attempt(() -> j.next()); }
  public static String keysRemoved() { Map<String, Integer> map = counts(); Iterator<String> i = map.keySet().iterator(); map.remove(i.next()); return attempt(() -> i.next()) + attempt(() -> i.remove()); }
  public static String valuesRemoved() { Map<String, Integer> map = counts(); for (Iterator<Integer> i = map.values().iterator(); i.hasNext();) if (i.next() < 3) i.remove(); return map.toString(); }
  public static String entriesRemoved() { Map<String, Integer> map = counts(); for (Iterator<Map.Entry<String, Integer>> i = map.entrySet().iterator(); i.hasNext();) if (i.next().getValue() == 2) i.remove(); return map.toString(); }
  public static String valueChangedInLoop() { Map<String, Integer> map = counts(); for (String key : map.keySet()) map.put(key, map.get(key) * 2); return map.toString(); }
  public static String laterValueChanged() { Map<String, Integer> map = counts(); String seen = ""; for (Map.Entry<String, Integer> entry : map.entrySet()) { seen += entry.getValue(); map.put("c", 9); } return seen; }
  public static String forEachAdds() { List<String> all = letters(); Map<String, Integer> map = counts(); return attempt(() -> all.forEach(one -> all.add(one))) + attempt(() -> map.forEach((key, n) -> map.remove(key))); }
  public static String kindsOfCollection() { return clearing(letters()) + clearing(new TreeSet<>(letters())) + clearing(new CopyOnWriteArrayList<>(letters())) + clearing(new Vector<>(letters())); }
  public static String listeners() { List<String> all = new CopyOnWriteArrayList<>(letters()); String seen = ""; for (String one : Collections.unmodifiableList(all)) { all.remove(one); seen += one; } return seen + all; }
  public static String concurrentMap() { Map<String, Integer> map = new ConcurrentHashMap<>(counts()); Iterator<String> i = map.keySet().iterator(); while (i.hasNext()) { String key = i.next(); if (key.equals("z")) i.remove(); map.remove(key); } return map.toString(); }
  public static String workList() { Vector<Integer> work = new Vector<>(); work.add(1); String seen = ""; for (Enumeration<Integer> e = work.elements(); e.hasMoreElements();) { int n = e.nextElement(); seen += n; if (n < 4) work.addElement(n + 1); } return seen; }
  public static String hashtableKeys() { Hashtable<String, Integer> table = new Hashtable<>(counts()); for (Enumeration<String> e = table.keys(); e.hasMoreElements();) table.remove(e.nextElement()); return table.toString(); }
  public static String listIterator() { List<String> all = letters(); ListIterator<String> i = all.listIterator(); i.next(); i.add("n"); i.next(); i.set("B"); String back = i.previous(); all.add("z"); return back + all + attempt(() -> i.previous()); }
  public static String vectorBounds() { Vector<String> v = new Vector<>(letters()); return message(() -> v.get(5)) + message(() -> v.set(5, "")) + message(() -> v.remove(5)) + message(() -> v.elementAt(5)) + message(() -> v.setElementAt("", 5)) + message(() -> v.removeElementAt(5)) + message(() -> v.insertElementAt("", 5)) + message(() -> v.add(5, "")) + message(() -> v.get(-1)); }
  public static String vectorAsList() { List<String> v = new Vector<>(), stack = new Stack<>(), plain = letters(); return attempt(() -> v.get(0)) + attempt(() -> stack.remove(0)) + attempt(() -> plain.get(3)); }
  public static String leastRecentlyUsed() { Map<String, Integer> cache = new Cache<>(2); cache.put("a", 1); cache.put("b", 2); cache.get("a"); cache.put("c", 3); cache.containsKey("a"); return cache.toString(); }
  public static String accessOrder() { Map<String, Integer> map = new LinkedHashMap<>(16, 0.75f, true); map.putAll(counts()); map.get("a"); map.put("b", 5); map.getOrDefault("z", 0); return map + " " + map.keySet() + map.values(); }
  public static String eldestByInsertion() { Map<String, Integer> map = new LinkedHashMap<String, Integer>() { protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) { return size() > 2 && eldest.getValue() > 0; } }; map.putAll(counts()); map.get("b"); map.put("d", 4); return map.toString(); }
  public static String nullInDeque() { Deque<String> deque = new ArrayDeque<>(); return attempt(() -> deque.add(null)) + attempt(() -> deque.pop()) + deque.peek(); }
  public static String subListCleared() { List<String> all = letters(); all.subList(1, 3).clear(); all.addAll(0, letters().subList(1, 2)); return all.toString(); }
  public static String removeByIndexOrValue() { List<Integer> all = new ArrayList<>(Arrays.asList(3, 1, 0)); short one = 1; all.remove(one); all.remove((Integer) 0); return all.toString(); }
  public static String keyChangedAfterPut() { Set<List<String>> set = new HashSet<>(); List<String> key = letters(); set.add(key); return "" + set.contains(letters()) + set.add(letters()) + set.size(); }
  public static String grouping() { Map<Character, List<String>> groups = new TreeMap<>(); for (String word : "pear plum apple".split(" ")) groups.computeIfAbsent(word.charAt(0), first -> new ArrayList<>()).add(word); return groups.toString(); }
  public static String stableSort() { List<String> all = new ArrayList<>(Arrays.asList("bb", "a", "aa", "b")); all.sort(Comparator.comparing(String::length).reversed()); return all.toString(); }
  public static String emptyViews() { return attempt(() -> Collections.emptyList().add("a")) + attempt(() -> { Iterator<String> i = Collections.unmodifiableList(letters()).iterator(); i.next(); i.remove(); }) + attempt(() -> Collections.unmodifiableMap(counts()).entrySet().iterator().next().setValue(1)); }
  public static String defaultsOfProperties() { Properties base = new Properties(); base.setProperty("a", "1"); Properties own = new Properties(); own.putAll(base); own.put("n", 5); return own.getProperty("a") + own.getProperty("n") + own.getProperty("z", "-"); }
}
